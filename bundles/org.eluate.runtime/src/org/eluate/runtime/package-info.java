/** Runs jobs with the installed plug-ins, for every front end. */
@NonNullByDefault
package org.eluate.runtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
