/** The scenarios study: another study, run on changed copies of the model and compared. */
@NonNullByDefault
package org.tieline.scenarios;

import org.eclipse.jdt.annotation.NonNullByDefault;
