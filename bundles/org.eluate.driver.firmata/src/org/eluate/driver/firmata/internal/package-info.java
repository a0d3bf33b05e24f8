@NonNullByDefault
package org.eluate.driver.firmata.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
