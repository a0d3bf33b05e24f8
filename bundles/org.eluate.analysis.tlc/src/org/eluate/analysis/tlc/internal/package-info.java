@NonNullByDefault
package org.eluate.analysis.tlc.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
