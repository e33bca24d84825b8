/** The spot market that prices uncertainty (Yang et al. 2021). */
@NonNullByDefault
package org.tieline.regulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
