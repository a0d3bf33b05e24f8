@NonNullByDefault
package org.eluate.analysis.simdist.internal.curve;

import org.eclipse.jdt.annotation.NonNullByDefault;
