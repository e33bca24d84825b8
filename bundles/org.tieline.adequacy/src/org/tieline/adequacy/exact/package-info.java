/** Risk by convolution. */
@NonNullByDefault
package org.tieline.adequacy.exact;

import org.eclipse.jdt.annotation.NonNullByDefault;
