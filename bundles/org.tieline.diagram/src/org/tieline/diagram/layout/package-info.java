/** Finds positions for buses. */
@NonNullByDefault
package org.tieline.diagram.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
