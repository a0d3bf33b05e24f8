@NonNullByDefault
package org.eluate.ui.internal.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
