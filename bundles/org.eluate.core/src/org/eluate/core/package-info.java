/** The small types that everything shares: bad input, progress, plug-ins and safe writing. */
@NonNullByDefault
package org.eluate.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
