/** The cases that a study solves, from its settings. */
@NonNullByDefault
package org.tieline.marketpower.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
