@NonNullByDefault
package org.eluate.ui.tests.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
