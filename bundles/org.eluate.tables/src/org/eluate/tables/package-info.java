/** The reader of tables from text files and workbooks. */
@NonNullByDefault
package org.eluate.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
