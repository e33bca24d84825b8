/** What the system saves in each interval, and the critical peaks that follow from it. */
@NonNullByDefault
package org.tieline.retail.avoided;

import org.eclipse.jdt.annotation.NonNullByDefault;
