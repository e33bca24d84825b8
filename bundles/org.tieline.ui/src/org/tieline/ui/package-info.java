/** What all parts of the workbench share. */
@NonNullByDefault
package org.tieline.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
