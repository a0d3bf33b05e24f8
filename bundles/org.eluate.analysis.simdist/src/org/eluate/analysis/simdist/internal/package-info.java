@NonNullByDefault
package org.eluate.analysis.simdist.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
