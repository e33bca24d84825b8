/** ojAlgo, the solver that needs no native library. */
@NonNullByDefault
package org.tieline.optimization.ojalgo;

import org.eclipse.jdt.annotation.NonNullByDefault;
