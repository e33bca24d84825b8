/** The swing study: a market in swing contracts (Heo 2015, chapter 2). */
@NonNullByDefault
package org.tieline.swing;

import org.eclipse.jdt.annotation.NonNullByDefault;
