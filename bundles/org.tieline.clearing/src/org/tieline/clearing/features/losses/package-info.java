/** Losses on branches, linearised around the cleared flows. */
@NonNullByDefault
package org.tieline.clearing.features.losses;

import org.eclipse.jdt.annotation.NonNullByDefault;
