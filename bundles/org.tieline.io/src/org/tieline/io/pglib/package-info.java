/** PGLib-UC instances. */
@NonNullByDefault
package org.tieline.io.pglib;

import org.eclipse.jdt.annotation.NonNullByDefault;
