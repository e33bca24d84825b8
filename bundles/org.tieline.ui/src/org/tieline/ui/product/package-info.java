/** The stand-alone application: its window, menus and welcome page. */
@NonNullByDefault
package org.tieline.ui.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
