@NonNullByDefault
package org.eluate.driver.scpi.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
