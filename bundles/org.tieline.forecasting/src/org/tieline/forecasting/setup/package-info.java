/** What a forecast study reads from a model. */
@NonNullByDefault
package org.tieline.forecasting.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
