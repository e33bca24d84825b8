/** Makes the immutable form of a grid from its model. */
@NonNullByDefault
package org.tieline.grid.snapshot;

import org.eclipse.jdt.annotation.NonNullByDefault;
