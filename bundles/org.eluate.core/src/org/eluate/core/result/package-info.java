/** What an analysis returns: values, tables, checks and warnings. */
@NonNullByDefault
package org.eluate.core.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
