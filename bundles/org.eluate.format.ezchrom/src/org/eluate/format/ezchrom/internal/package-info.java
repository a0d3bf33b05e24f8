@NonNullByDefault
package org.eluate.format.ezchrom.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
