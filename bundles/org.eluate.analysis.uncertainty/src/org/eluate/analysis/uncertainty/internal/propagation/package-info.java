@NonNullByDefault
package org.eluate.analysis.uncertainty.internal.propagation;

import org.eclipse.jdt.annotation.NonNullByDefault;
