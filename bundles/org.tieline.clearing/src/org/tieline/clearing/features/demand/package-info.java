/** Loads and bids, with shortage and spill. */
@NonNullByDefault
package org.tieline.clearing.features.demand;

import org.eclipse.jdt.annotation.NonNullByDefault;
