/** The ids, settings and result keys of uncertainty budgets and standard solutions, for views and other analyses. */
@NonNullByDefault
package org.eluate.analysis.uncertainty;

import org.eclipse.jdt.annotation.NonNullByDefault;
