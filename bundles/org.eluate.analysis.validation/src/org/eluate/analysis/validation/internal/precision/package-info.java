@NonNullByDefault
package org.eluate.analysis.validation.internal.precision;

import org.eclipse.jdt.annotation.NonNullByDefault;
