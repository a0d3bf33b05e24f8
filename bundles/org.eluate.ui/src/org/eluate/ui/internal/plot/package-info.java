@NonNullByDefault
package org.eluate.ui.internal.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
