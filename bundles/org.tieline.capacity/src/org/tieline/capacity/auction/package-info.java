/** Clears offers in nested areas, and settles them. */
@NonNullByDefault
package org.tieline.capacity.auction;

import org.eclipse.jdt.annotation.NonNullByDefault;
