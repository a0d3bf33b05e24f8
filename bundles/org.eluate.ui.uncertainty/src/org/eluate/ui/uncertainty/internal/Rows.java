package org.eluate.ui.uncertainty.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.uncertainty.Entries;
import org.eluate.analysis.uncertainty.StandardSolutions;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Plugins;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Session;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.SettingsForm;

/**
 * Adds, changes and removes the named rows of one setting through dialogs. A row that stands in a file is changed by a
 * row of the same name in the setting.
 *
 * @param noun what a row is, for labels
 */
record Rows(String key, String noun) {
    static final Rows INPUTS = new Rows(Uncertainty.QUANTITIES, "input");
    static final Rows CORRELATIONS = new Rows(Uncertainty.CORRELATIONS, "correlation");
    static final Rows SOLUTIONS = new Rows(StandardSolutions.SOLUTIONS, "solution");
    static final Rows DEVICES = new Rows(StandardSolutions.EQUIPMENT, "device");

    static final String NAME = "name";
    static final String EDIT = "Edit ";

    static String text(Settings row, String field) {
        return String.join(" ", row.texts(field));
    }

    static Settings named(String name) {
        return Settings.DEFAULTS.withTexts(NAME, List.of(name));
    }

    /** The rows that the job itself holds. */
    List<Settings> typed(Session session) {
        List<Settings> rows = new ArrayList<>();
        try {
            session.job().settings().texts(key).forEach(line -> rows.add(Settings.parsePairs(line)));
        } catch (InputException malformed) {
            // The job fails with this message, and the Settings view is the place to mend the row.
        }
        return rows;
    }

    /** The rows of the last calculation, from the file and the job; the job's alone while there is no result. */
    List<Settings> all(Session session) {
        return session.outcome()
                .flatMap(outcome -> outcome.result().attachment(Entries.class))
                .map(entries -> entries.of(key))
                .orElseGet(() -> typed(session));
    }

    /** Asks for the fields with these keys, or for all of them, and adds a row. */
    void add(String title, Settings proposal, List<String> fields) {
        Session session = Workspace.session();
        SettingsForm.ask(title, fields(session, fields), proposal).ifPresent(answer -> {
            Settings row = proposal.overriddenBy(answer);
            List<String> lines = new ArrayList<>(session.job().settings().texts(key));
            if (!row.keys().isEmpty()) {
                lines.addAll(keptFromFile(session, row));
                lines.add(row.toString());
                change(session, "Add " + noun, lines);
            }
        });
    }

    /** What can be done with the row of a name. */
    List<MenuEntry> menu(Session session, String name, List<String> fields) {
        List<Settings> rows = withName(all(session), name);
        List<MenuEntry> entries = new ArrayList<>();
        if (rows.size() == 1) {
            entries.add(new MenuEntry(
                    EDIT + name + "…",
                    () -> SettingsForm.ask(EDIT + name, fields(session, fields), rows.get(0))
                            .ifPresent(row -> replace(session, EDIT + name, name, List.of(row.toString())))));
        }
        if (!withName(typed(session), name).isEmpty()) {
            entries.add(new MenuEntry(
                    "Remove the entry for " + name, () -> replace(session, "Remove " + name, name, List.of())));
        }
        return entries;
    }

    // A new row with a name from the file joins those rows, as a further reading, rather than silently replacing them.
    private List<String> keptFromFile(Session session, Settings row) {
        String name = text(row, NAME);
        return name.isEmpty() || !withName(typed(session), name).isEmpty()
                ? List.of()
                : withName(all(session), name).stream().map(Settings::toString).toList();
    }

    private void replace(Session session, String label, String name, List<String> replacement) {
        List<String> lines = new ArrayList<>();
        boolean placed = false;
        for (String line : session.job().settings().texts(key)) {
            if (!text(Settings.parsePairs(line), NAME).equals(name)) {
                lines.add(line);
            } else if (!placed) {
                lines.addAll(replacement);
                placed = true;
            }
        }
        if (!placed) {
            lines.addAll(replacement);
        }
        change(session, label, lines);
    }

    private void change(Session session, String label, List<String> lines) {
        session.change(
                label, session.job().withSettings(session.job().settings().withTexts(key, lines)));
    }

    private List<Setting<?>> fields(Session session, List<String> wanted) {
        List<Setting<?>> fields = new ArrayList<>();
        for (Setting<?> setting :
                Plugins.engine().signature(session.job().analysis()).settings()) {
            if (setting.key().equals(key)) {
                fields.addAll(setting.fields());
            }
        }
        fields.removeIf(field -> !wanted.isEmpty() && !wanted.contains(field.key()));
        return fields;
    }

    private static List<Settings> withName(List<Settings> rows, String name) {
        return rows.stream().filter(row -> text(row, NAME).equals(name)).toList();
    }
}
