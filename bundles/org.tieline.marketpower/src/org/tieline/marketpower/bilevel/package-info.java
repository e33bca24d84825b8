/** The search for the owner's best offers in one window. */
@NonNullByDefault
package org.tieline.marketpower.bilevel;

import org.eclipse.jdt.annotation.NonNullByDefault;
