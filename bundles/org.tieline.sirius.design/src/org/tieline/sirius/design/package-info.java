/** What ties the viewpoint into Sirius and the workbench. */
@NonNullByDefault
package org.tieline.sirius.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
