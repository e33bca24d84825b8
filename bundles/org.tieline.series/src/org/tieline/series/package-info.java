/** Time axes and time series. */
@NonNullByDefault
package org.tieline.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
