@NonNullByDefault
package org.eluate.ui.tests.uncertainty;

import org.eclipse.jdt.annotation.NonNullByDefault;
