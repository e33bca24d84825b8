/** Tables, charts, checks and words. */
@NonNullByDefault
package org.tieline.adequacy.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
