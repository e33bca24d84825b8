/** Tariffs laid on a calendar, and the bills that they give. Power is in kW and energy in kWh. */
@NonNullByDefault
package org.tieline.retail.billing;

import org.eclipse.jdt.annotation.NonNullByDefault;
