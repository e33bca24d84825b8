/** The one-line diagram as a page of the model editor. */
@NonNullByDefault
package org.tieline.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
