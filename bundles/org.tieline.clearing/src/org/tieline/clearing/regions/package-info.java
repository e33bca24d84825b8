/** The regions of input over which one set of binding limits stays optimal, so that no solver is needed. */
@NonNullByDefault
package org.tieline.clearing.regions;

import org.eclipse.jdt.annotation.NonNullByDefault;
