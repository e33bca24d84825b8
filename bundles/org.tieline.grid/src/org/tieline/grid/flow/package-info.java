/** The DC power flow: islands, flows and shift factors. */
@NonNullByDefault
package org.tieline.grid.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
