/** The editor of model files. */
@NonNullByDefault
package org.tieline.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
