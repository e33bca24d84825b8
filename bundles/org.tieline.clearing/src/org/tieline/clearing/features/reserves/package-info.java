/** Reserve products, awards and requirements. */
@NonNullByDefault
package org.tieline.clearing.features.reserves;

import org.eclipse.jdt.annotation.NonNullByDefault;
