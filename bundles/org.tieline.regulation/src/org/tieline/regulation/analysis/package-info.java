/** From the model to the question, and from the question to the findings. */
@NonNullByDefault
package org.tieline.regulation.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
