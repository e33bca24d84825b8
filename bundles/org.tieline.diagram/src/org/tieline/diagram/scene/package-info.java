/** Turns a grid and its positions into bars, symbols and routes. */
@NonNullByDefault
package org.tieline.diagram.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
