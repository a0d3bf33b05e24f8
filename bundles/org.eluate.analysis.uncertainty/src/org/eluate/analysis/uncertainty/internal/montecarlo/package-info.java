@NonNullByDefault
package org.eluate.analysis.uncertainty.internal.montecarlo;

import org.eclipse.jdt.annotation.NonNullByDefault;
