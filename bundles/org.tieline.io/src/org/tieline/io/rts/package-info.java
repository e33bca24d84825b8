/** Reads the source folders of the RTS-GMLC test system. */
@NonNullByDefault
package org.tieline.io.rts;

import org.eclipse.jdt.annotation.NonNullByDefault;
