/** Runs the tests that need the whole engine, most of which lie in other bundles. The product leaves this out. */
@NonNullByDefault
package org.tieline.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
