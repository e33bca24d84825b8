/** What every bundle needs: errors for users, safe writing of files, and finding services. */
@NonNullByDefault
package org.tieline.base;

import org.eclipse.jdt.annotation.NonNullByDefault;
