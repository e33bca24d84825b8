/** Limits on weighted sums: interfaces, nomograms, must-run zones and contracts. */
@NonNullByDefault
package org.tieline.clearing.features.limits;

import org.eclipse.jdt.annotation.NonNullByDefault;
