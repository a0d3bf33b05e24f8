@NonNullByDefault
package org.eluate.ui.tests.acquisition;

import org.eclipse.jdt.annotation.NonNullByDefault;
