@NonNullByDefault
package org.eluate.analysis.peaks.internal.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
