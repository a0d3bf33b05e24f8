/** The serial transport that drivers share, apart from any protocol. */
@NonNullByDefault
package org.eluate.serial;

import org.eclipse.jdt.annotation.NonNullByDefault;
