/** Diagrams as SVG and PNG, made without a display. */
@NonNullByDefault
package org.tieline.diagram.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
