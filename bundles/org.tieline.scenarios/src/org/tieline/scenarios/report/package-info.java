/** The tables, charts and words of a comparison. */
@NonNullByDefault
package org.tieline.scenarios.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
