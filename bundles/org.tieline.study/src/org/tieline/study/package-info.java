/** What a study is, and how one is chosen, set up and run. */
@NonNullByDefault
package org.tieline.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
