@NonNullByDefault
package org.eluate.analysis.dma.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
