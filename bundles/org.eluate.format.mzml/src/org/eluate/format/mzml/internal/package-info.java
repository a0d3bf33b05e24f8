@NonNullByDefault
package org.eluate.format.mzml.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
