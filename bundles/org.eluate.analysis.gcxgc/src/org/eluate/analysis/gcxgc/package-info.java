/** GC×GC: folding a modulated trace, the settings of the analysis, and the scene that its views draw. */
@NonNullByDefault
package org.eluate.analysis.gcxgc;

import org.eclipse.jdt.annotation.NonNullByDefault;
