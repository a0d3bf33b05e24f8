@NonNullByDefault
package org.eluate.analysis.uncertainty.internal.budget;

import org.eclipse.jdt.annotation.NonNullByDefault;
