@NonNullByDefault
package org.eluate.format.waters.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
