/** The tables, charts and words of a scarcity study. */
@NonNullByDefault
package org.tieline.scarcity.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
