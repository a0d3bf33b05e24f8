/** The widgets of the generic views, for use in other views: plots, tables, grids and forms. */
@NonNullByDefault
package org.eluate.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
