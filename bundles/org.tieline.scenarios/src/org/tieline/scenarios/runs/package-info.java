/** Making, keeping and summing up runs. */
@NonNullByDefault
package org.tieline.scenarios.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
