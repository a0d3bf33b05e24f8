@NonNullByDefault
package org.eluate.runtime.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
