@NonNullByDefault
package org.eluate.ui.quantitation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
