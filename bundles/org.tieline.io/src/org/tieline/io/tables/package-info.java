/** A grid as a folder of tables. */
@NonNullByDefault
package org.tieline.io.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
