/** Risk by sequential Monte Carlo. */
@NonNullByDefault
package org.tieline.adequacy.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
