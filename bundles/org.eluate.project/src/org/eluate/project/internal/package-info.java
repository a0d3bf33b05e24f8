@NonNullByDefault
package org.eluate.project.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
