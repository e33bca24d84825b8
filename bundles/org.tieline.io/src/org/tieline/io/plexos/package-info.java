/** Reads one Model of a PLEXOS database, from its XML file or its import workbook. */
@NonNullByDefault
package org.tieline.io.plexos;

import org.eclipse.jdt.annotation.NonNullByDefault;
