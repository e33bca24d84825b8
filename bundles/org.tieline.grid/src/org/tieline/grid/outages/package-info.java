/** How generators and branches fail, and the random times at which they do. */
@NonNullByDefault
package org.tieline.grid.outages;

import org.eclipse.jdt.annotation.NonNullByDefault;
