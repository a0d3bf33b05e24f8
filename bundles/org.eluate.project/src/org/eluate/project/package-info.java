/** Projects: raw files, saved results and their audit trail, in one folder. */
@NonNullByDefault
package org.eluate.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
