@NonNullByDefault
package org.eluate.ui.gcxgc.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
