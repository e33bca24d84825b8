/** Storage: levels, modes and cycles. */
@NonNullByDefault
package org.tieline.clearing.features.storage;

import org.eclipse.jdt.annotation.NonNullByDefault;
