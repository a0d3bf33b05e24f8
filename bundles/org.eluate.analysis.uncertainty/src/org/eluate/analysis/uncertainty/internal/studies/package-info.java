@NonNullByDefault
package org.eluate.analysis.uncertainty.internal.studies;

import org.eclipse.jdt.annotation.NonNullByDefault;
