package org.eluate.ui.internal.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eluate.ui.ViewIds;
import org.eluate.ui.internal.kit.Listeners;
import org.eluate.ui.internal.kit.Notices;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.session.Domain;
import org.eluate.ui.internal.session.Domains;
import org.eluate.ui.internal.session.Sessions;

/**
 * Shows perspectives, each in its own arrangement or in a named layout. Layouts are the only record of how views stand:
 * the workbench's own saved model would bring back the views of plug-ins that are gone.
 */
public final class Perspectives {
    public static final Listeners CHANGES = new Listeners();
    private static final Map<String, Layout> APPLIED = new HashMap<>();
    private static final Map<String, Layout> OWN = new HashMap<>();

    private Perspectives() {}

    /** Lays out a page that is being made or reset. */
    public static void build(IPageLayout page) {
        Domain domain = Domains.withPerspective(page.getDescriptor().getId());
        Layout layout = APPLIED.getOrDefault(domain.perspective(), own(domain));
        APPLIED.put(domain.perspective(), layout);
        page.setEditorAreaVisible(false);
        Set<String> placed = new HashSet<>();
        Arranger.build(
                page,
                layout.window()
                        .keeping(view -> isInstalled(view) && placed.add(view))
                        .orElse(new Area.Stack(1, List.of(ViewIds.PICTURE), "")));
    }

    /** Brings a perspective to the front as it was left. */
    public static void show(Domain domain) {
        if (!Windows.page().getPerspective().getId().equals(domain.perspective())) {
            remember();
            boolean first = !APPLIED.containsKey(domain.perspective());
            Windows.page().setPerspective(descriptor(domain));
            activated(first);
        }
    }

    /** Brings a perspective to the front in its own arrangement, even if a named layout was last used for it. */
    public static void showOwn(Domain domain) {
        if (APPLIED.getOrDefault(domain.perspective(), own(domain)).name().isEmpty()) {
            show(domain);
        } else {
            apply(own(domain));
        }
    }

    public static void apply(Layout layout) {
        Domain domain = Domains.withPerspective(layout.perspective());
        show(domain);
        remember();
        rebuild(new Layout(layout.name(), domain.perspective(), layout.window()));
        List<String> missing = layout.window()
                .allViews()
                .filter(view -> !isInstalled(view))
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
            Notices.show("The layout “" + layout.name() + "” opens without " + String.join(", ", missing) + ", which "
                    + (missing.size() == 1 ? "is" : "are") + " not installed.");
        }
        if (!domain.perspective().equals(layout.perspective())) {
            Notices.show("The layout “" + layout.name() + "” is made for " + layout.perspective()
                    + ", which is not installed.");
        }
    }

    /** Goes back to the layout as it was saved, or to the standard arrangement. */
    public static void reset() {
        Domain domain = Sessions.active().domain();
        rebuild(applied().name().isEmpty() ? standard(domain) : applied());
    }

    /** The views as they stand now. */
    public static Layout current() {
        Layout applied = applied();
        MWindow window = Windows.window().getService(MWindow.class);
        MPerspective model = Windows.window().getService(EModelService.class).getActivePerspective(window);
        return new Layout(
                applied.name(), applied.perspective(), Arranger.capture(model).orElse(applied.window()));
    }

    /** The name of the layout in front; empty for a perspective's own arrangement. */
    public static String layoutName() {
        return applied().name();
    }

    /** Says that the views as they stand now go by a name, or by none. */
    public static void nameCurrent(String name) {
        APPLIED.put(applied().perspective(), current().named(name));
        CHANGES.fire();
    }

    /** Keeps a rearranged perspective for the next start. */
    public static void remember() {
        Layout now = current();
        if (now.name().isEmpty() && !now.equals(OWN.put(now.perspective(), now))) {
            LayoutStore.keepOwn(now, Arranger.standard(Domains.withPerspective(now.perspective())));
        }
    }

    /** Finishes a page that has come to the front. Views in the background are made too, as their tabs show counts. */
    private static void activated(boolean rebuilt) {
        for (String id : List.of(ViewIds.CHECKS, ViewIds.WARNINGS)) {
            Windows.page().findView(id);
        }
        if (rebuilt) {
            bringToFront(applied().window());
        }
        CHANGES.fire();
    }

    private static void bringToFront(Area area) {
        if (area instanceof Area.Split split) {
            split.areas().forEach(Perspectives::bringToFront);
        } else if (area instanceof Area.Stack stack && !stack.front().isEmpty()) {
            Optional.ofNullable(Windows.page().findView(stack.front())).ifPresent(Windows.page()::bringToTop);
        }
    }

    private static void rebuild(Layout layout) {
        APPLIED.put(layout.perspective(), layout);
        Windows.page().resetPerspective();
        activated(true);
    }

    private static Layout applied() {
        Domain domain = Sessions.active().domain();
        Layout applied = APPLIED.get(domain.perspective());
        return applied == null ? standard(domain) : applied;
    }

    private static Layout own(Domain domain) {
        Layout left = OWN.get(domain.perspective());
        return left != null
                ? left
                : LayoutStore.own(domain.perspective(), Arranger.standard(domain))
                        .orElseGet(() -> standard(domain));
    }

    private static Layout standard(Domain domain) {
        return new Layout("", domain.perspective(), Arranger.standard(domain));
    }

    private static IPerspectiveDescriptor descriptor(Domain domain) {
        return PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(domain.perspective());
    }

    private static boolean isInstalled(String view) {
        return PlatformUI.getWorkbench().getViewRegistry().find(view) != null;
    }
}
