@NonNullByDefault
package org.eluate.ui.uncertainty.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
