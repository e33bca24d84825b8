/** Capacity requirements and capacity credits. */
@NonNullByDefault
package org.tieline.adequacy.planning;

import org.eclipse.jdt.annotation.NonNullByDefault;
