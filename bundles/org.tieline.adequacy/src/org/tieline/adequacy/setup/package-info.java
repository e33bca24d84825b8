/** From the model to the system that is assessed. */
@NonNullByDefault
package org.tieline.adequacy.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
