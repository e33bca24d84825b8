/** Outage rates, load and wind output from weather. */
@NonNullByDefault
package org.tieline.adequacy.weather;

import org.eclipse.jdt.annotation.NonNullByDefault;
