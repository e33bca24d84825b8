/** The tables, charts and words of a forecast. */
@NonNullByDefault
package org.tieline.forecasting.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
