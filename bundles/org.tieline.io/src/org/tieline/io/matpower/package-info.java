/** MATPOWER case files. */
@NonNullByDefault
package org.tieline.io.matpower;

import org.eclipse.jdt.annotation.NonNullByDefault;
