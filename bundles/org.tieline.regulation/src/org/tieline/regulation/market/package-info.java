/** One trading interval: its bids, and its linear program once the accepted plants are known. */
@NonNullByDefault
package org.tieline.regulation.market;

import org.eclipse.jdt.annotation.NonNullByDefault;
