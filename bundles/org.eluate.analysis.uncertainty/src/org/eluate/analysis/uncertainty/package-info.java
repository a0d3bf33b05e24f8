@NonNullByDefault
package org.eluate.analysis.uncertainty;

import org.eclipse.jdt.annotation.NonNullByDefault;
