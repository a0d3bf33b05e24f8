@NonNullByDefault
package org.eluate.format.gaml.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
