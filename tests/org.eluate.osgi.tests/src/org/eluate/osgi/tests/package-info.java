@NonNullByDefault
package org.eluate.osgi.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
