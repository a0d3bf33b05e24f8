@NonNullByDefault
package org.eluate.analysis.uncertainty.internal.solutions;

import org.eclipse.jdt.annotation.NonNullByDefault;
