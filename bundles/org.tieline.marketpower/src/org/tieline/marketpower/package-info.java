/** The market-power study. */
@NonNullByDefault
package org.tieline.marketpower;

import org.eclipse.jdt.annotation.NonNullByDefault;
