package org.eluate.ui.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.analysis.validation.Study;
import org.eluate.analysis.validation.ValidationEdits;
import org.eluate.core.job.Edit;
import org.eluate.core.job.EditAction;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Plugins;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Session;

/** The edits that a row of a result's table allows, found from its columns {@code row} and {@code group}. */
record RowActions(Session session, Result result) {
    List<MenuEntry> of(RowRef ref) {
        return result.parts(Table.class).stream()
                .filter(table -> table.key().equals(ref.table())
                        && ref.row() < table.rows().size())
                .flatMap(table -> table.key().equals("exceptions")
                        ? justification(table, ref.row())
                        : edits(table, ref.row()).stream())
                .toList();
    }

    private Stream<MenuEntry> justification(Table exceptions, int row) {
        String name = exceptions.text(row, "characteristic");
        return result.attachment(Study.class).stream()
                .flatMap(study -> study.entries().stream())
                .filter(entry -> entry.name().equals(name))
                .flatMap(entry -> entry.criteria().stream())
                .filter(each -> each.isOpen() && each.check().key().equals(exceptions.text(row, "key")))
                .map(each -> new MenuEntry("Justify…", () -> StudyActions.justify(name, each.check())));
    }

    private List<MenuEntry> edits(Table table, int row) {
        List<MenuEntry> entries = new ArrayList<>();
        if (has(table, "row")) {
            double ordinal = table.number(row, "row");
            Settings arguments = Settings.DEFAULTS
                    .with(ValidationEdits.ROW, ordinal)
                    .with(
                            ValidationEdits.VALUE,
                            has(table, "entered") ? finite(table.number(row, "entered")) : enteredIn(ordinal));
            String status = has(table, "status") ? table.text(row, "status") : "";
            List<Edit> made = session.job().edits().stream()
                    .filter(edit -> edit.arguments().has(ValidationEdits.ROW)
                            && edit.arguments().get(ValidationEdits.ROW) == ordinal)
                    .toList();
            if (status.equals("held")) {
                offer(entries, ValidationEdits.RELEASE, arguments);
            }
            offer(entries, ValidationEdits.NOTE, arguments);
            if (made.stream().noneMatch(ValidationEdits.EXCLUDE::matches)) {
                offer(entries, status.equals("excluded") ? ValidationEdits.KEEP : ValidationEdits.EXCLUDE, arguments);
            }
            made.forEach(edit -> entries.add(takeBack(edit)));
        }
        if (has(table, "group") && !table.text(row, "group").isEmpty()) {
            Settings group = Settings.DEFAULTS.with(ValidationEdits.GROUP, table.text(row, "group"));
            session.job().edits().stream()
                    .filter(edit -> edit.arguments().equals(group))
                    .findFirst()
                    .ifPresentOrElse(
                            edit -> entries.add(takeBack(edit)),
                            () -> offer(entries, ValidationEdits.EXCLUDE_GROUP, group));
        }
        return entries;
    }

    private OptionalDouble enteredIn(double ordinal) {
        return result.parts(Table.class).stream()
                .filter(table -> table.key().endsWith("data") && has(table, "entered"))
                .flatMapToDouble(data -> IntStream.range(0, data.rows().size())
                        .filter(row -> data.number(row, "row") == ordinal)
                        .mapToDouble(row -> data.number(row, "entered")))
                .filter(Double::isFinite)
                .findFirst();
    }

    private static OptionalDouble finite(double number) {
        return DoubleStream.of(number).filter(Double::isFinite).findFirst();
    }

    private static boolean has(Table table, String column) {
        return table.columns().stream().anyMatch(each -> each.key().equals(column));
    }

    private void offer(List<MenuEntry> entries, EditAction action, Settings arguments) {
        if (Plugins.engine().signature(session.job().analysis()).editActions().contains(action)) {
            entries.add(new MenuEntry(action.label() + "…", () -> session.edit(action.with(arguments))));
        }
    }

    private MenuEntry takeBack(Edit edit) {
        return new MenuEntry(
                "Take back “" + edit.action() + ": " + edit.reason() + "”",
                () -> session.change(
                        "Take back an edit",
                        session.job()
                                .withEdits(session.job().edits().stream()
                                        .filter(other -> !other.equals(edit))
                                        .toList())));
    }
}
