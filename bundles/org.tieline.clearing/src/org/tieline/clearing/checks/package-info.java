/** Tests of a cleared market that use nothing of the solver or the factorisation. */
@NonNullByDefault
package org.tieline.clearing.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;
