/** Tests that run the engine's bundles together, as a user does. They are all in src_test. */
@NonNullByDefault
package org.tieline.engine.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
