/** What a view or another plug-in needs to work with validation studies and their characteristics. */
@NonNullByDefault
package org.eluate.analysis.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
