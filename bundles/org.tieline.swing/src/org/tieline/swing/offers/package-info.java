/** Contracts, portfolios and bids, free of EMF. Minute t of an array lasts from time t to time t + 1. */
@NonNullByDefault
package org.tieline.swing.offers;

import org.eclipse.jdt.annotation.NonNullByDefault;
