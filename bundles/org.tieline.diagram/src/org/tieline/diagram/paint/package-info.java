/** Draws a scene and its results on any surface. */
@NonNullByDefault
package org.tieline.diagram.paint;

import org.eclipse.jdt.annotation.NonNullByDefault;
