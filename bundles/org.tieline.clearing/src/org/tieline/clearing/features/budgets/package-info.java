/** Limits on the energy of a period, for generators and storage. */
@NonNullByDefault
package org.tieline.clearing.features.budgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
