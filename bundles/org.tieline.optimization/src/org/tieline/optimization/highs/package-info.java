/** HiGHS through its C interface. */
@NonNullByDefault
package org.tieline.optimization.highs;

import org.eclipse.jdt.annotation.NonNullByDefault;
