/** Draws the description of a plot, the same way on screen, in SVG and in PDF. */
@NonNullByDefault
package org.eluate.plots;

import org.eclipse.jdt.annotation.NonNullByDefault;
