/** Tests of reading and writing that need the whole engine. They are in src_test, and the product leaves this out. */
@NonNullByDefault
package org.tieline.io.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
