/** Controls that know nothing of models. */
@NonNullByDefault
package org.tieline.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
