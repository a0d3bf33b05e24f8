@NonNullByDefault
package org.eluate.analysis.gcxgc.internal.detection;

import org.eclipse.jdt.annotation.NonNullByDefault;
