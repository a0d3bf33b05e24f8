@NonNullByDefault
package org.eluate.analysis.gcxgc.internal.pictures;

import org.eclipse.jdt.annotation.NonNullByDefault;
