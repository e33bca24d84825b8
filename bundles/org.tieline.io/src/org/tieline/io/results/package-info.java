/** The folder of results that a run leaves. */
@NonNullByDefault
package org.tieline.io.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
