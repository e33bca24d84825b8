/** Tables as people save them. */
@NonNullByDefault
package org.tieline.series.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
