/** The distribution of what reserve has to cover, and the demand curves that follow from it. */
@NonNullByDefault
package org.tieline.scarcity.curves;

import org.eclipse.jdt.annotation.NonNullByDefault;
