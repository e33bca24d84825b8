/** Turns a model's market design and study settings into stages that solvers read. */
@NonNullByDefault
package org.tieline.clearing.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
