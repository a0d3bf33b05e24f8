@NonNullByDefault
package org.eluate.ui.validation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
