@NonNullByDefault
package org.eluate.remote.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
