/** Links that lose a share of what they carry. */
@NonNullByDefault
package org.tieline.clearing.features.links;

import org.eclipse.jdt.annotation.NonNullByDefault;
