/** Linear, separable quadratic and mixed-integer programs, solved and then checked. */
@NonNullByDefault
package org.tieline.optimization;

import org.eclipse.jdt.annotation.NonNullByDefault;
