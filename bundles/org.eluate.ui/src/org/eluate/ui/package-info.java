/** What a perspective builds on: the session, the standard layout, result views and direct manipulation. */
@NonNullByDefault
package org.eluate.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
