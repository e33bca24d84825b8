/** Turns the model into a question that is free of EMF. */
@NonNullByDefault
package org.tieline.retail.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
