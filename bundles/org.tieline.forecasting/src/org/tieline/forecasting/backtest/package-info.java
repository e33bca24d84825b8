/** Forecasts with their uncertainty, and their scores. */
@NonNullByDefault
package org.tieline.forecasting.backtest;

import org.eclipse.jdt.annotation.NonNullByDefault;
