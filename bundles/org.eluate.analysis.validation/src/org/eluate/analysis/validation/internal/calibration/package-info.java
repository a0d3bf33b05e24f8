@NonNullByDefault
package org.eluate.analysis.validation.internal.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
