/** A market with a strategic owner, and its clearing at given offers. */
@NonNullByDefault
package org.tieline.marketpower.market;

import org.eclipse.jdt.annotation.NonNullByDefault;
