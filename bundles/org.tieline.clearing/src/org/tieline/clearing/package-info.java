/** The studies that clear a market. */
@NonNullByDefault
package org.tieline.clearing;

import org.eclipse.jdt.annotation.NonNullByDefault;
