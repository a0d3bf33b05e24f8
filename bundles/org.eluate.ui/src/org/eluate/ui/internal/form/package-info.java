@NonNullByDefault
package org.eluate.ui.internal.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
