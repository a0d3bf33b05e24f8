@NonNullByDefault
package org.eluate.ui.chromatograms.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
