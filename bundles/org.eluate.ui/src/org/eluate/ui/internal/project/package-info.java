@NonNullByDefault
package org.eluate.ui.internal.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
