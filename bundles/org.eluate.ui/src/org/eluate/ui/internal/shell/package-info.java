@NonNullByDefault
package org.eluate.ui.internal.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
