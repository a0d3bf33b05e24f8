@NonNullByDefault
package org.eluate.ui.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
