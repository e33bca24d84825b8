/** Reads a study into the markets of its designs. */
@NonNullByDefault
package org.tieline.scarcity.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
