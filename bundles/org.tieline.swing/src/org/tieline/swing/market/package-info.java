/** Clearing the linked markets, and following actual net load with what they bought. */
@NonNullByDefault
package org.tieline.swing.market;

import org.eclipse.jdt.annotation.NonNullByDefault;
