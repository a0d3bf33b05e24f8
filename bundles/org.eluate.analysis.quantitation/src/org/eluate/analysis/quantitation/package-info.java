/** Calibration, and the way from a response to a released result, for any analysis that quantifies. */
@NonNullByDefault
package org.eluate.analysis.quantitation;

import org.eclipse.jdt.annotation.NonNullByDefault;
