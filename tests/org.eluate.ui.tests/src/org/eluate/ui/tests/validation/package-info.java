@NonNullByDefault
package org.eluate.ui.tests.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
