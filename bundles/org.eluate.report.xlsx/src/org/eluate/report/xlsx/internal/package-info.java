@NonNullByDefault
package org.eluate.report.xlsx.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
