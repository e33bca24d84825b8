/** What a study returns: metrics, tables, charts and checks that any front end can show. */
@NonNullByDefault
package org.tieline.study.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
