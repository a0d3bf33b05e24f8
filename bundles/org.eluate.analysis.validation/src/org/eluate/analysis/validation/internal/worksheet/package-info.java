@NonNullByDefault
package org.eluate.analysis.validation.internal.worksheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
