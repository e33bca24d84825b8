/** New models, examples, import and export. */
@NonNullByDefault
package org.tieline.ui.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
