/** Tariffs from the OpenEI Utility Rate Database. */
@NonNullByDefault
package org.tieline.retail.urdb;

import org.eclipse.jdt.annotation.NonNullByDefault;
