@NonNullByDefault
package org.eluate.analysis.simdist.internal.slices;

import org.eclipse.jdt.annotation.NonNullByDefault;
