/** The adequacy study. */
@NonNullByDefault
package org.tieline.adequacy;

import org.eclipse.jdt.annotation.NonNullByDefault;
