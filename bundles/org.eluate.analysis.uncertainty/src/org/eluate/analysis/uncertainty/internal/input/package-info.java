@NonNullByDefault
package org.eluate.analysis.uncertainty.internal.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
