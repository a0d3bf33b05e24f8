/** Tables of input, with their columns matched to what an analysis asks for. */
@NonNullByDefault
package org.eluate.core.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
