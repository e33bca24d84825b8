/** Turns a cleared market into tables, metrics and charts. */
@NonNullByDefault
package org.tieline.clearing.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
