/** Records runs with any driver: states, valve timing, the crash journal, archiving and processing. */
@NonNullByDefault
package org.eluate.acquisition;

import org.eclipse.jdt.annotation.NonNullByDefault;
