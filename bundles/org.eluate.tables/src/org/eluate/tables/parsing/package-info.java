/** What every reader of laboratory files needs: text, cells, numbers, dates, headers and limits. */
@NonNullByDefault
package org.eluate.tables.parsing;

import org.eclipse.jdt.annotation.NonNullByDefault;
