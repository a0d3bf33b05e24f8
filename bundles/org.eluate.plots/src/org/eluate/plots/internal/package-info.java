@NonNullByDefault
package org.eluate.plots.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
