@NonNullByDefault
package org.eluate.ui.tests.gcxgc;

import org.eclipse.jdt.annotation.NonNullByDefault;
