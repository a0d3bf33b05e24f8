@NonNullByDefault
package org.eluate.analysis.gcxgc.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
