@NonNullByDefault
package org.eluate.analysis.simdist.internal.quality;

import org.eclipse.jdt.annotation.NonNullByDefault;
