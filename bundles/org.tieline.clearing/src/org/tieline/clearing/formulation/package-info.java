/** The parts from which every clearing program is assembled. */
@NonNullByDefault
package org.tieline.clearing.formulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
