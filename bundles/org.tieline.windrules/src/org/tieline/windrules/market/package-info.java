/** Plants, prices and what a rule charges in each interval. */
@NonNullByDefault
package org.tieline.windrules.market;

import org.eclipse.jdt.annotation.NonNullByDefault;
