/** The .tieline file format. */
@NonNullByDefault
package org.tieline.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
