@NonNullByDefault
package org.eluate.runtime.internal.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
