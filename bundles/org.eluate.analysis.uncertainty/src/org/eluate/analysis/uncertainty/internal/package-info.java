@NonNullByDefault
package org.eluate.analysis.uncertainty.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
