/** The elements of a model as rows of text. */
@NonNullByDefault
package org.tieline.model.edit.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
