/** The extension point for devices. */
@NonNullByDefault
package org.eluate.core.driver;

import org.eclipse.jdt.annotation.NonNullByDefault;
