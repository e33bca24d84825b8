/** The tables, charts and checks of an auction. */
@NonNullByDefault
package org.tieline.capacity.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
