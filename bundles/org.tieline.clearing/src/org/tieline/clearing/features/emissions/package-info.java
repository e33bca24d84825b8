/** Caps on CO2. */
@NonNullByDefault
package org.tieline.clearing.features.emissions;

import org.eclipse.jdt.annotation.NonNullByDefault;
