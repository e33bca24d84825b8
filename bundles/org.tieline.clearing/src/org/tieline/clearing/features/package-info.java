/** What a market is made of. Each feature has a package with its variables, rows, state, prices, checks and tables. */
@NonNullByDefault
package org.tieline.clearing.features;

import org.eclipse.jdt.annotation.NonNullByDefault;
