package org.eluate.ui.uncertainty.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eluate.core.settings.Settings;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Session;

/** The kinds of node in a tree of solutions, each with the few fields that its dialog needs. */
enum Preparation {
    SOLID("solid", "purity", "purity-half-width", "u", "expanded", "k"),
    CERTIFIED("certified solution", "concentration", "unit", "u", "expanded", "k", "nominal"),
    STOCK("stock", "parent", "mass-mg", "balance", "flask", "flask-ml", "flask-tolerance-ml", "unit", "nominal"),
    DILUTION(
            "dilution",
            "parent",
            "pipette",
            "aliquot-ml",
            "u-aliquot-ml",
            "flask",
            "flask-ml",
            "flask-tolerance-ml",
            "unit",
            "nominal");

    static final String PARENT = "parent";

    private final String noun;
    private final List<String> fields;

    Preparation(String noun, String... fields) {
        this.noun = noun;
        this.fields = Stream.concat(Stream.of(Rows.NAME), Stream.of(fields)).toList();
    }

    static Preparation of(Settings row) {
        if (row.keys().contains("mass-mg")) {
            return STOCK;
        } else if (row.keys().contains(PARENT)) {
            return DILUTION;
        }
        return row.keys().contains("purity") ? SOLID : CERTIFIED;
    }

    /** Adds a node of this kind under a parent, whose name is empty for a reagent. */
    MenuEntry adding(String parent) {
        String label = "Add a " + noun + (parent.isEmpty() ? "" : " of " + parent);
        return new MenuEntry(
                label + "…",
                () -> Rows.SOLUTIONS.add(label, Settings.DEFAULTS.withTexts(PARENT, List.of(parent)), fields));
    }

    /** What can be done with a reagent or solution. */
    static List<MenuEntry> menu(Session session, String name) {
        List<MenuEntry> entries = new ArrayList<>();
        Rows.SOLUTIONS.all(session).stream()
                .filter(row -> Rows.text(row, Rows.NAME).equals(name))
                .findFirst()
                .ifPresent(row -> {
                    Preparation kind = of(row);
                    entries.addAll(Rows.SOLUTIONS.menu(
                            session,
                            name,
                            Stream.concat(kind.fields.stream(), row.keys().stream())
                                    .toList()));
                    entries.add((kind == SOLID ? STOCK : DILUTION).adding(name));
                    entries.add(BudgetInteraction.showingBudgetOf(session, name));
                });
        return entries;
    }
}
