/** Jobs, methods and manual edits: everything that decides a result, as data. */
@NonNullByDefault
package org.eluate.core.job;

import org.eclipse.jdt.annotation.NonNullByDefault;
