package org.eluate.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eluate.ui.internal.layout.Perspectives;

/**
 * The class to name in {@code org.eclipse.ui.perspectives}: the project on the left, the picture in the middle, tables
 * below and settings on the right, as varied by the perspective's entry in {@code org.eluate.ui.domains}.
 */
public final class StandardPerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout page) {
        Perspectives.build(page);
    }
}
