@NonNullByDefault
package org.eluate.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
