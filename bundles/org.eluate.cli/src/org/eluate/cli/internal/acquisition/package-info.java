@NonNullByDefault
package org.eluate.cli.internal.acquisition;

import org.eclipse.jdt.annotation.NonNullByDefault;
