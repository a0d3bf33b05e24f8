@NonNullByDefault
package org.eluate.driver.simulator.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
