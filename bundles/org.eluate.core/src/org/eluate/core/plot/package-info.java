/** The description of a picture, independent of what draws it. */
@NonNullByDefault
package org.eluate.core.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
