/** The tables, charts and checks of the study. */
@NonNullByDefault
package org.tieline.windrules.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
