@NonNullByDefault
package org.eluate.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
