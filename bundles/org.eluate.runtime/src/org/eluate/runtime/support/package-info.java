/** What the front ends and the project share. It is no API for plug-ins. */
@NonNullByDefault
package org.eluate.runtime.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
