@NonNullByDefault
package org.eluate.ui.tests.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
