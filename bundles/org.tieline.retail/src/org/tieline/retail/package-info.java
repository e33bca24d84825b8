/** Customer batteries under retail tariffs (Lavin 2021, chapter 2). */
@NonNullByDefault
package org.tieline.retail;

import org.eclipse.jdt.annotation.NonNullByDefault;
