/** Reads and writes models in any known format. */
@NonNullByDefault
package org.tieline.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
