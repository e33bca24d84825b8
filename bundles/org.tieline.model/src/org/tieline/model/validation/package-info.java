/** Finds what is wrong with a model, and says what to change. */
@NonNullByDefault
package org.tieline.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
