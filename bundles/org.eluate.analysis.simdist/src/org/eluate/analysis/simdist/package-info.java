/** The names by which views and other analyses work with simulated distillation. */
@NonNullByDefault
package org.eluate.analysis.simdist;

import org.eclipse.jdt.annotation.NonNullByDefault;
