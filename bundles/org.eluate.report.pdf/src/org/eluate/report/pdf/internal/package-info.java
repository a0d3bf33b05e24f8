@NonNullByDefault
package org.eluate.report.pdf.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
