/** The tables, charts, checks and words of the result. */
@NonNullByDefault
package org.tieline.retail.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
