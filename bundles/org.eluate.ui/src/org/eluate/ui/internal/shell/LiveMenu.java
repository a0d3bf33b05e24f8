package org.eluate.ui.internal.shell;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.eluate.core.Extension;
import org.eluate.core.analysis.Analysis;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.layout.LayoutActions;
import org.eluate.ui.internal.project.ProjectActions;
import org.eluate.ui.internal.session.Domains;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.widgets.Controls;

/** A part of the menu bar that is made when it opens. Its id in plugin.xml says which. */
public final class LiveMenu extends ContributionItem {
    @Override
    public boolean isDynamic() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    public void fill(Menu menu, int index) {
        fillAt(menu, index < 0 ? menu.getItemCount() : index);
    }

    private void fillAt(Menu menu, int index) {
        switch (getId()) {
            case "analyses" -> addAnalyses(menu, index);
            case "recent" -> Menus.insert(menu, index, List.of(ProjectActions.recent()));
            case "layouts" -> Menus.insert(menu, index, LayoutActions.menu());
            case "views" -> Menus.insert(menu, index, List.of(views()));
            default -> Menus.insert(menu, index, List.of(Destinations.now().entries()));
        }
    }

    private static List<MenuEntry> views() {
        return Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(view ->
                        !view.getId().startsWith("org.eclipse.") || view.getId().equals(IPageLayout.ID_PROGRESS_VIEW))
                .sorted(Comparator.comparing(IViewDescriptor::getLabel))
                .map(view -> new MenuEntry(view.getLabel(), () -> Windows.showView(view.getId())))
                .toList();
    }

    private static void addAnalyses(Menu menu, int index) {
        Map<String, List<Extension<Analysis>>> byCategory = Domains.all().stream()
                .flatMap(domain -> Domains.analyses(domain).stream())
                .distinct()
                .collect(Collectors.groupingBy(
                        each -> each.attribute("category").isEmpty() ? "Other" : each.attribute("category"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        int place = index;
        for (Map.Entry<String, List<Extension<Analysis>>> category : byCategory.entrySet()) {
            MenuItem item = new MenuItem(menu, SWT.CASCADE, place++);
            item.setText(Controls.literal(category.getKey()));
            item.setMenu(new Menu(item));
            Menus.insert(
                    item.getMenu(),
                    0,
                    List.of(category.getValue().stream()
                            .map(each -> new MenuEntry(each.name(), () -> Sessions.choose(each.id())))
                            .toList()));
        }
    }
}
