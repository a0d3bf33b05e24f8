@NonNullByDefault
package org.eluate.format.text.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
