@NonNullByDefault
package org.eluate.tables.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
