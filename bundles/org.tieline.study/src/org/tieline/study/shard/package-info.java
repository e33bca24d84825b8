/** Splits a study over machines that need nothing from each other, and joins their files. */
@NonNullByDefault
package org.tieline.study.shard;

import org.eclipse.jdt.annotation.NonNullByDefault;
