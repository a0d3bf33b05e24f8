@NonNullByDefault
package org.eluate.ui.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
