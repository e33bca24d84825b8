/** The views beside the editor. */
@NonNullByDefault
package org.tieline.ui.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
