@NonNullByDefault
package org.eluate.ui.tests.quantitation;

import org.eclipse.jdt.annotation.NonNullByDefault;
