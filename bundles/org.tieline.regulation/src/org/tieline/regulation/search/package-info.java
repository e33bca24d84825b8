/** The search for the set of uncertain plants to accept. */
@NonNullByDefault
package org.tieline.regulation.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
