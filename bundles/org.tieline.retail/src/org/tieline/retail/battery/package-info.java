/** The dispatch of a customer's battery. */
@NonNullByDefault
package org.tieline.retail.battery;

import org.eclipse.jdt.annotation.NonNullByDefault;
