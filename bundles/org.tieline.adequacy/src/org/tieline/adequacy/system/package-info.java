/** A power system as adequacy sees it, and its risk. Immutable and free of EMF. */
@NonNullByDefault
package org.tieline.adequacy.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
