@NonNullByDefault
package org.eluate.analysis.validation.internal.uncertainty;

import org.eclipse.jdt.annotation.NonNullByDefault;
