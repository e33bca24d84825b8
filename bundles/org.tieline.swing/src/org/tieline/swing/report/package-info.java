/** Settlement, self-checks, tables and charts. */
@NonNullByDefault
package org.tieline.swing.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
