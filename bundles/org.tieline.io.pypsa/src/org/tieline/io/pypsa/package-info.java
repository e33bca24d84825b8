/** Reads and writes the networks of PyPSA. A file means here what it means to PyPSA 1.4. */
@NonNullByDefault
package org.tieline.io.pypsa;

import org.eclipse.jdt.annotation.NonNullByDefault;
