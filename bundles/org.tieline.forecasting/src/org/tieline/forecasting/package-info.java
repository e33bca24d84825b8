/** The forecast study, by the extended system pattern method of Heo (2015), chapter 3. */
@NonNullByDefault
package org.tieline.forecasting;

import org.eclipse.jdt.annotation.NonNullByDefault;
