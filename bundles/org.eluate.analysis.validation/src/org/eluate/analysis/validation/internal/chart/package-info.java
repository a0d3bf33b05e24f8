@NonNullByDefault
package org.eluate.analysis.validation.internal.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
