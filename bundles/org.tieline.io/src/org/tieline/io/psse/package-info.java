/** Reads PSS/E RAW and RAWX files. */
@NonNullByDefault
package org.tieline.io.psse;

import org.eclipse.jdt.annotation.NonNullByDefault;
