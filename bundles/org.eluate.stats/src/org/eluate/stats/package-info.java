/** Summaries, distributions, outlier tests, analysis of variance and control charts. */
@NonNullByDefault
package org.eluate.stats;

import org.eclipse.jdt.annotation.NonNullByDefault;
