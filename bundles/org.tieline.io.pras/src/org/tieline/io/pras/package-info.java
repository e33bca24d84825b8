/** Reads the system files of NREL's PRAS. */
@NonNullByDefault
package org.tieline.io.pras;

import org.eclipse.jdt.annotation.NonNullByDefault;
