/** The tables, charts, checks and words of the study. */
@NonNullByDefault
package org.tieline.marketpower.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
