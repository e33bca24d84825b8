/** The metamodel as users see it: keys, units, help and values as text. */
@NonNullByDefault
package org.tieline.model.meta;

import org.eclipse.jdt.annotation.NonNullByDefault;
