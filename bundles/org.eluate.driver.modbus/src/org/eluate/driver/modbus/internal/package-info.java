@NonNullByDefault
package org.eluate.driver.modbus.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
