@NonNullByDefault
package org.eluate.report.csv.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
