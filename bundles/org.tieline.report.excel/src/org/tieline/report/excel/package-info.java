/** Any result, and any model, as an Excel workbook. */
@NonNullByDefault
package org.tieline.report.excel;

import org.eclipse.jdt.annotation.NonNullByDefault;
