/** Patterns, their frequencies and their transitions. */
@NonNullByDefault
package org.tieline.forecasting.patterns;

import org.eclipse.jdt.annotation.NonNullByDefault;
