@NonNullByDefault
package org.eluate.ui.tests.simdist;

import org.eclipse.jdt.annotation.NonNullByDefault;
