/** Typed settings, from which commands and forms are generated. */
@NonNullByDefault
package org.eluate.core.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
