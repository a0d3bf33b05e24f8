@NonNullByDefault
package org.eluate.analysis.validation.internal.trueness;

import org.eclipse.jdt.annotation.NonNullByDefault;
