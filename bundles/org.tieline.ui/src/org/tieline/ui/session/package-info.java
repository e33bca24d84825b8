/** An open model with its selection, problems and results. */
@NonNullByDefault
package org.tieline.ui.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
