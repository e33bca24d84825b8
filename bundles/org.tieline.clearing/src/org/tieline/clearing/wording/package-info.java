/** The method, assumptions and warnings of a cleared market, in plain words. */
@NonNullByDefault
package org.tieline.clearing.wording;

import org.eclipse.jdt.annotation.NonNullByDefault;
