/** A market as solvers see it: a grid, its rules and its state. */
@NonNullByDefault
package org.tieline.clearing.market;

import org.eclipse.jdt.annotation.NonNullByDefault;
