@NonNullByDefault
package org.eluate.format.shimadzu.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
