/** Turns a model into what the markets read. */
@NonNullByDefault
package org.tieline.swing.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
