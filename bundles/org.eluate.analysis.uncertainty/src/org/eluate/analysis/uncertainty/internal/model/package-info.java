@NonNullByDefault
package org.eluate.analysis.uncertainty.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
