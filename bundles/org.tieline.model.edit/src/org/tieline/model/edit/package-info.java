/** Undoable changes to a model. They are plain EMF commands, which any editing domain can execute. */
@NonNullByDefault
package org.tieline.model.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
