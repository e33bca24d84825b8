/** Reads the study, and derives offers from an adequacy run and a market run. */
@NonNullByDefault
package org.tieline.capacity.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
