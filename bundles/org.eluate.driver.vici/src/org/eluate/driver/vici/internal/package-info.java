@NonNullByDefault
package org.eluate.driver.vici.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
