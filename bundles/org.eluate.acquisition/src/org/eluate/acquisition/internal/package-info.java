@NonNullByDefault
package org.eluate.acquisition.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
