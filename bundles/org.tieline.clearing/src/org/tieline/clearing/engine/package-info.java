/** Clears a market interval by interval, or window by window. */
@NonNullByDefault
package org.tieline.clearing.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
