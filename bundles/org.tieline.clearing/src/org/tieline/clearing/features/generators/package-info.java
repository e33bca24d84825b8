/** Generators: offers, commitment, ramps and lost opportunity. */
@NonNullByDefault
package org.tieline.clearing.features.generators;

import org.eclipse.jdt.annotation.NonNullByDefault;
