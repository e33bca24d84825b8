/** From net load to a pattern, and on to prices, dispatch, flows and emissions. */
@NonNullByDefault
package org.tieline.forecasting.maps;

import org.eclipse.jdt.annotation.NonNullByDefault;
