/** The plane geometry of one-line diagrams. x runs to the right and y downwards, in pixels at 100 %. */
@NonNullByDefault
package org.tieline.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
