@NonNullByDefault
package org.eluate.analysis.info.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
