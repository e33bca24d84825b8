/** What the expressions of the viewpoint call. Sirius runs the tools in transactions, and so undoes them itself. */
@NonNullByDefault
package org.tieline.sirius.design.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
