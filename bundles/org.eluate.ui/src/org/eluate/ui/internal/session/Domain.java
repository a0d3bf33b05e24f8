package org.eluate.ui.internal.session;

import java.util.List;
import java.util.function.Supplier;
import org.eluate.ui.Interaction;

/**
 * A perspective with the analyses that it hosts.
 *
 * @param picture the view in the middle
 * @param pictureShare its percentage of the height
 * @param views the further views, by place
 * @param standardViews whether it has the generic views for tables and settings
 */
public record Domain(
        String perspective,
        String name,
        int order,
        List<String> analyses,
        String category,
        String hint,
        String picture,
        int pictureShare,
        List<View> views,
        boolean standardViews,
        Supplier<Interaction> interaction) {
    public record View(String id, String place, boolean first) {}
}
