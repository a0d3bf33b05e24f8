package org.eluate.ui.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eluate.ui.ViewIds;
import org.eluate.ui.internal.session.Domain;

/** Translates between areas and the views of the workbench's page. */
final class Arranger {
    private final IPageLayout page;
    private final Area window;
    private int folders;

    private Arranger(IPageLayout page, Area window) {
        this.page = page;
        this.window = window;
    }

    /** The standard arrangement of a domain. */
    static Area standard(Domain domain) {
        boolean all = domain.standardViews();
        Area middle = new Area.Split(
                59,
                false,
                List.of(
                        new Area.Split(
                                domain.pictureShare(),
                                true,
                                List.of(stack(domain, "middle", 62, domain.picture()), stack(domain, "beside", 38))),
                        all
                                ? stack(
                                        domain,
                                        "below",
                                        100 - domain.pictureShare(),
                                        ViewIds.TABLES,
                                        ViewIds.SUMMARY,
                                        ViewIds.CHECKS,
                                        ViewIds.WARNINGS,
                                        ViewIds.DATA)
                                : stack(domain, "below", 22)));
        return new Area.Split(
                1,
                true,
                List.of(
                        stack(domain, "left", 17, ViewIds.PROJECT),
                        middle,
                        all ? stack(domain, "right", 24, ViewIds.SETTINGS) : stack(domain, "right", 24)));
    }

    private static Area stack(Domain domain, String place, double share, String... standard) {
        List<String> views = new ArrayList<>(List.of(standard));
        domain.views().stream()
                .filter(view -> view.place().equals(place))
                .forEach(view -> views.add(view.first() ? 0 : views.size(), view.id()));
        return new Area.Stack(share, views, views.isEmpty() ? "" : views.get(0));
    }

    static void build(IPageLayout page, Area window) {
        Arranger arranger = new Arranger(page, window);
        arranger.divide(window, arranger.open(window, IPageLayout.LEFT, 0.5, page.getEditorArea()));
    }

    /** Makes the folder of an area's first stack, which takes all of the area until it is divided. */
    private String open(Area area, int side, double ratio, String neighbour) {
        if (area instanceof Area.Split split) {
            return open(split.areas().get(0), side, ratio, neighbour);
        }
        String id = "org.eluate.ui.stack" + folders++;
        IFolderLayout folder = page.createFolder(id, side, (float) ratio, neighbour);
        area.allViews().forEach(folder::addView);
        Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .map(view -> view.getId())
                .filter(view -> window.allViews().noneMatch(view::equals) && opensIn(view, area))
                .forEach(folder::addPlaceholder);
        return id;
    }

    // Progress is watched while the picture is, and so goes with the tables.
    private boolean opensIn(String view, Area stack) {
        boolean withTables =
                view.equals(IPageLayout.ID_PROGRESS_VIEW) && window.allViews().anyMatch(ViewIds.TABLES::equals);
        return withTables ? stack.allViews().anyMatch(ViewIds.TABLES::equals) : stack == largest(window);
    }

    /** The stack in which views open that the layout does not place. */
    private static Area largest(Area area) {
        return area instanceof Area.Split split
                ? largest(Collections.max(split.areas(), Comparator.comparingDouble(Area::share)))
                : area;
    }

    private void divide(Area area, String folder) {
        if (area instanceof Area.Split split) {
            double rest = split.areas().stream().mapToDouble(Area::share).sum();
            String current = folder;
            for (int i = 0; i < split.areas().size(); i++) {
                Area part = split.areas().get(i);
                String next = i + 1 == split.areas().size()
                        ? ""
                        : open(
                                split.areas().get(i + 1),
                                split.sideBySide() ? IPageLayout.RIGHT : IPageLayout.BOTTOM,
                                part.share() / rest,
                                current);
                divide(part, current);
                rest -= part.share();
                current = next;
            }
        }
    }

    /** How the views stand now. Views in windows of their own join at the right. */
    static Optional<Area> capture(MPerspective perspective) {
        List<Area> areas = new ArrayList<>();
        perspective.getChildren().forEach(child -> areas.add(area(child).sized(3)));
        perspective.getWindows().forEach(window -> areas.add(area(window).sized(1)));
        return new Area.Split(1, true, areas).keeping(view -> true).map(area -> area.sized(1));
    }

    private static Area area(MUIElement element) {
        String weight = Objects.toString(element.getContainerData(), "");
        double share = weight.matches("[1-9]\\d*") ? Double.parseDouble(weight) : 5000;
        List<MUIElement> children = new ArrayList<>();
        if (element.isToBeRendered() && element instanceof MElementContainer<?> container) {
            container.getChildren().forEach(children::add);
            children.removeIf(child -> !child.isToBeRendered());
        }
        if (element instanceof MPartStack stack) {
            MStackElement front = stack.getSelectedElement();
            return new Area.Stack(
                    share,
                    children.stream().map(MUIElement::getElementId).toList(),
                    front == null ? "" : front.getElementId());
        }
        boolean sideBySide = element instanceof MPartSashContainer sash && sash.isHorizontal();
        return new Area.Split(
                share, sideBySide, children.stream().map(Arranger::area).toList());
    }
}
