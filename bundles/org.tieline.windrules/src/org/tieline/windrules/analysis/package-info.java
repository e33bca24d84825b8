/** Reads the model, runs the fleet and measures it. */
@NonNullByDefault
package org.tieline.windrules.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
