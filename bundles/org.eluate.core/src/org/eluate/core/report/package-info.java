/** The extension point for documents, and the provenance that they carry. */
@NonNullByDefault
package org.eluate.core.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
