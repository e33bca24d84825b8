/** The immutable form of a grid that solvers read. */
@NonNullByDefault
package org.tieline.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
