/** Clears the designs and values the reserve that each holds. */
@NonNullByDefault
package org.tieline.scarcity.comparison;

import org.eclipse.jdt.annotation.NonNullByDefault;
