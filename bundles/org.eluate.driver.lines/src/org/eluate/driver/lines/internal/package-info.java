@NonNullByDefault
package org.eluate.driver.lines.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
