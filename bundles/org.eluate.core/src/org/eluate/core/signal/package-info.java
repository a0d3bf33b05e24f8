/** Signals and peaks, and the extension point for peak detectors. */
@NonNullByDefault
package org.eluate.core.signal;

import org.eclipse.jdt.annotation.NonNullByDefault;
