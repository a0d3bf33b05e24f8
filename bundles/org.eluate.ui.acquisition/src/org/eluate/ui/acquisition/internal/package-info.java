@NonNullByDefault
package org.eluate.ui.acquisition.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
