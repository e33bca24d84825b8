/** Runs every customer under every tariff. */
@NonNullByDefault
package org.tieline.retail.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
