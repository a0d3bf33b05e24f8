@NonNullByDefault
package org.eluate.ui.internal.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
