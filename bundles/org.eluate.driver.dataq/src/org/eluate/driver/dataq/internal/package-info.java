@NonNullByDefault
package org.eluate.driver.dataq.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
