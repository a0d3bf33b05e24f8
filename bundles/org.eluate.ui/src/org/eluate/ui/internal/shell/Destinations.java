package org.eluate.ui.internal.shell;

import java.util.ArrayList;
import java.util.List;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.layout.LayoutActions;
import org.eluate.ui.internal.layout.LayoutStore;
import org.eluate.ui.internal.layout.Perspectives;
import org.eluate.ui.internal.session.Domain;
import org.eluate.ui.internal.session.Domains;
import org.eluate.ui.internal.session.Sessions;

/** What the perspective bar lists: the perspectives of the plug-ins, then the analyst's named layouts. */
record Destinations(List<MenuEntry> entries, int front) {
    static Destinations now() {
        List<Domain> domains = Domains.offered();
        List<String> layouts = LayoutStore.names();
        String layout = Perspectives.layoutName();
        List<MenuEntry> entries = new ArrayList<>();
        domains.forEach(domain -> entries.add(new MenuEntry(domain.name(), () -> Perspectives.showOwn(domain))));
        layouts.forEach(name -> entries.add(new MenuEntry(name, () -> LayoutActions.show(name))));
        int front = layouts.contains(layout)
                ? domains.size() + layouts.indexOf(layout)
                : domains.indexOf(Sessions.active().domain());
        return new Destinations(entries, front);
    }

    void turn(int step) {
        entries.get(Math.floorMod(front + step, entries.size())).action().run();
    }
}
