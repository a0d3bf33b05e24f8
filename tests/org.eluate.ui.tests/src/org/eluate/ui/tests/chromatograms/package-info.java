@NonNullByDefault
package org.eluate.ui.tests.chromatograms;

import org.eclipse.jdt.annotation.NonNullByDefault;
