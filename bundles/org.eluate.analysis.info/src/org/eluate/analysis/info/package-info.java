/** What views need to know of the analysis of diode-array spectra. */
@NonNullByDefault
package org.eluate.analysis.info;

import org.eclipse.jdt.annotation.NonNullByDefault;
