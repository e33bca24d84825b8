/** Which runs there are, and the model of each. */
@NonNullByDefault
package org.tieline.scenarios.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
