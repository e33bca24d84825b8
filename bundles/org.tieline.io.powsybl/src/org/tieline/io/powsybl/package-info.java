/** Reads the exchange formats of grid operators through PowSyBl. */
@NonNullByDefault
package org.tieline.io.powsybl;

import org.eclipse.jdt.annotation.NonNullByDefault;
