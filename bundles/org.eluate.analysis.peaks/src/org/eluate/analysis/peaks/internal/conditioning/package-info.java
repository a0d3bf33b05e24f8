@NonNullByDefault
package org.eluate.analysis.peaks.internal.conditioning;

import org.eclipse.jdt.annotation.NonNullByDefault;
