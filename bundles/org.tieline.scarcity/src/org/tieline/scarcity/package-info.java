/** The scarcity study, after Lavin (2021), chapter 4. */
@NonNullByDefault
package org.tieline.scarcity;

import org.eclipse.jdt.annotation.NonNullByDefault;
