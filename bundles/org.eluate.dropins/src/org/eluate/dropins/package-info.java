/** The jars that users drop in. */
@NonNullByDefault
package org.eluate.dropins;

import org.eclipse.jdt.annotation.NonNullByDefault;
