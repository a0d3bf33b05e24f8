@NonNullByDefault
package org.eluate.analysis.validation.internal.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
