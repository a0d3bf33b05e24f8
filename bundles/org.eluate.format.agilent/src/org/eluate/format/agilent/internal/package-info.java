@NonNullByDefault
package org.eluate.format.agilent.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
