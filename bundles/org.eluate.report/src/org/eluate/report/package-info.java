/** What every report says and in which order, so that a report format only has to set it. */
@NonNullByDefault
package org.eluate.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
