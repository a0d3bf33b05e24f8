/** The web page from which an instrument is run and watched. */
@NonNullByDefault
package org.eluate.remote;

import org.eclipse.jdt.annotation.NonNullByDefault;
