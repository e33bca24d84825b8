/** Tables of elements. */
@NonNullByDefault
package org.tieline.ui.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
