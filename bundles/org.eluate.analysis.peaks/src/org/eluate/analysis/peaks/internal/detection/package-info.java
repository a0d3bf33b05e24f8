@NonNullByDefault
package org.eluate.analysis.peaks.internal.detection;

import org.eclipse.jdt.annotation.NonNullByDefault;
