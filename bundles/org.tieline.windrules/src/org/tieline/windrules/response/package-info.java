/** The ways in which a plant answers a rule. */
@NonNullByDefault
package org.tieline.windrules.response;

import org.eclipse.jdt.annotation.NonNullByDefault;
