/** What a view needs to mark a scanned plate. */
@NonNullByDefault
package org.eluate.analysis.tlc;

import org.eclipse.jdt.annotation.NonNullByDefault;
