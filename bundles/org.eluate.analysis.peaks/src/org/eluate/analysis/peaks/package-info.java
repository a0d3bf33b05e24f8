/** Finding, integrating and naming peaks, for every analysis and view that builds on them. */
@NonNullByDefault
package org.eluate.analysis.peaks;

import org.eclipse.jdt.annotation.NonNullByDefault;
