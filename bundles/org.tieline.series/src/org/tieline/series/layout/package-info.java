/** Finds the series in a table, however its times and names are laid out. */
@NonNullByDefault
package org.tieline.series.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
