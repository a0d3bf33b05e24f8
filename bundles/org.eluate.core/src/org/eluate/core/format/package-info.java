/** The extension point for instrument files. */
@NonNullByDefault
package org.eluate.core.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
