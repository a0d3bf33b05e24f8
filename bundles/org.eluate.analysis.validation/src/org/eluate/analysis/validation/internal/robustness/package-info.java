@NonNullByDefault
package org.eluate.analysis.validation.internal.robustness;

import org.eclipse.jdt.annotation.NonNullByDefault;
