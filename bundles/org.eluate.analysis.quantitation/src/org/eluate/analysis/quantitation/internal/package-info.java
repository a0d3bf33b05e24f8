@NonNullByDefault
package org.eluate.analysis.quantitation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
