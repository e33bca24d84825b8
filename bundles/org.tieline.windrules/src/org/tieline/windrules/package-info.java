/** The wind-rules study, after Hittinger, Apt and Whitacre (2014). */
@NonNullByDefault
package org.tieline.windrules;

import org.eclipse.jdt.annotation.NonNullByDefault;
