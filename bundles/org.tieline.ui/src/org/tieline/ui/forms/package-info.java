/** Forms that are built from the metamodel. */
@NonNullByDefault
package org.tieline.ui.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
