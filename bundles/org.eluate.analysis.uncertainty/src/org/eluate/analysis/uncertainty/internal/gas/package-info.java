@NonNullByDefault
package org.eluate.analysis.uncertainty.internal.gas;

import org.eclipse.jdt.annotation.NonNullByDefault;
