@NonNullByDefault
package org.eluate.format.andi.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
