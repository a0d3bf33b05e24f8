@NonNullByDefault
package org.eluate.report.html.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
