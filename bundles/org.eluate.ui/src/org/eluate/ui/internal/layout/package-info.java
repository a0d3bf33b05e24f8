@NonNullByDefault
package org.eluate.ui.internal.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
