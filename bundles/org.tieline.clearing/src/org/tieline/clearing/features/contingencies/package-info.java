/** Listed losses of several branches and generators at once. */
@NonNullByDefault
package org.tieline.clearing.features.contingencies;

import org.eclipse.jdt.annotation.NonNullByDefault;
