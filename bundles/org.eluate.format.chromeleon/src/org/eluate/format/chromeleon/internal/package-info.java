@NonNullByDefault
package org.eluate.format.chromeleon.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
