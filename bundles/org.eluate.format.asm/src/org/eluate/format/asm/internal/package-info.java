@NonNullByDefault
package org.eluate.format.asm.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
