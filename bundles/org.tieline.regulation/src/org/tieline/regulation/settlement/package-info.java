/** What each plant earns, is charged and does with its battery. */
@NonNullByDefault
package org.tieline.regulation.settlement;

import org.eclipse.jdt.annotation.NonNullByDefault;
