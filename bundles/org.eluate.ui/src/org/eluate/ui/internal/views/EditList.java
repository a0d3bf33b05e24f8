package org.eluate.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.job.Edit;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.Scroller;
import org.eluate.ui.widgets.SettingsForm;

/** The manual edits of the job with their reasons. Any edit that the analysis declares can be added here. */
final class EditList {
    private final List<EditAction> actions;
    private final Composite section;
    private List<Edit> shown = List.of();

    EditList(Composite parent, List<EditAction> actions) {
        this.actions = actions;
        section = Controls.row(parent, 1);
        build(Sessions.active());
    }

    void show(JobSession session) {
        if (!session.job().edits().equals(shown)) {
            build(session);
            Scroller.reflow(section);
        }
    }

    private void build(JobSession session) {
        shown = session.job().edits();
        Controls.clear(section);
        Controls.reveal(section, !actions.isEmpty() || !shown.isEmpty());
        Controls.rule(section);
        Composite head = Controls.row(section, 2);
        Controls.paragraph(head, "Manual edits" + (shown.isEmpty() ? "" : " · " + shown.size()), Look.INK)
                .setFont(Look.bold());
        Controls.link(
                head,
                "Add ▾",
                () -> Menus.dropDown(
                        section,
                        head,
                        List.of(actions.stream()
                                .map(action -> new MenuEntry(action.label() + "…", () -> add(session, action)))
                                .toList())));
        for (int i = 0; i < shown.size(); i++) {
            int index = i;
            Edit edit = shown.get(i);
            Composite row = Controls.row(section, 2);
            Controls.paragraph(row, session.labelOf(edit) + argumentsOf(edit), Look.INK);
            Controls.link(row, "Remove", () -> Windows.later(() -> remove(session, index)));
            Controls.paragraph(row, "“" + edit.reason() + "”", Look.MUTED);
        }
    }

    /** By their labels and units, on a line of their own. */
    private String argumentsOf(Edit edit) {
        String text =
                edit.arguments().keys().stream().map(key -> argument(edit, key)).collect(Collectors.joining(" · "));
        return text.isEmpty() ? "" : "\n" + text;
    }

    private String argument(Edit edit, String key) {
        String value = rounded(String.join(", ", edit.arguments().texts(key)));
        return actions.stream()
                .filter(action -> action.matches(edit))
                .flatMap(action -> action.arguments().stream())
                .filter(setting -> setting.key().equals(key))
                .findFirst()
                .map(setting -> (setting.label() + ": " + value + " " + setting.unit()).strip())
                .orElse(key + ": " + value);
    }

    private static String rounded(String text) {
        return Pattern.compile("-?\\d+\\.\\d{6,}")
                .matcher(text)
                .replaceAll(number -> Rounding.DEFAULT.format(Double.parseDouble(number.group())));
    }

    private static void add(JobSession session, EditAction action) {
        SettingsForm.ask(action.label(), action.arguments(), Settings.DEFAULTS)
                .map(action::with)
                .ifPresent(session::edit);
    }

    private static void remove(JobSession session, int index) {
        List<Edit> edits = new ArrayList<>(session.job().edits());
        edits.remove(index);
        session.change("Remove edit", session.job().withEdits(edits));
    }
}
