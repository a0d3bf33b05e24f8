@NonNullByDefault
package org.eluate.analysis.peaks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
