/** A model file while it is being edited: saving, recovery and changes on disk. */
@NonNullByDefault
package org.tieline.model.edit.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
