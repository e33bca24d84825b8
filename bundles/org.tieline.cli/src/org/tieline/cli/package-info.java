/** The tieline command. */
@NonNullByDefault
package org.tieline.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
