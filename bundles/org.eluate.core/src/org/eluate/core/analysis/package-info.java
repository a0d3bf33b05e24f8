/** The extension point for calculations. */
@NonNullByDefault
package org.eluate.core.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
