/** A model together with its series and its origin. */
@NonNullByDefault
package org.tieline.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
