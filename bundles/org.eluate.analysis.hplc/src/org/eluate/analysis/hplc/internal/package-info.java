@NonNullByDefault
package org.eluate.analysis.hplc.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
