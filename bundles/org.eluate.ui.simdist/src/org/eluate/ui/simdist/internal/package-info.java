@NonNullByDefault
package org.eluate.ui.simdist.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
