@NonNullByDefault
package org.eluate.ui.internal.kit;

import org.eclipse.jdt.annotation.NonNullByDefault;
