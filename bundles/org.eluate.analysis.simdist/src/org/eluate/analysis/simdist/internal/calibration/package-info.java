@NonNullByDefault
package org.eluate.analysis.simdist.internal.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
