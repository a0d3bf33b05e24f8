@NonNullByDefault
package org.eluate.dropins.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
