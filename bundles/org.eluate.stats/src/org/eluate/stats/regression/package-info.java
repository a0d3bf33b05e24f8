/** Calibration curves by least squares, their inversion, and Huber's test of their points. */
@NonNullByDefault
package org.eluate.stats.regression;

import org.eclipse.jdt.annotation.NonNullByDefault;
