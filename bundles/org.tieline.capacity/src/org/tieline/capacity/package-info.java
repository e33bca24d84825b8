/** The {@code capacity-auction} study. */
@NonNullByDefault
package org.tieline.capacity;

import org.eclipse.jdt.annotation.NonNullByDefault;
