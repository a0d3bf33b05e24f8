@NonNullByDefault
package org.eluate.boot.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
