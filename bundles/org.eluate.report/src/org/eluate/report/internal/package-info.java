@NonNullByDefault
package org.eluate.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
