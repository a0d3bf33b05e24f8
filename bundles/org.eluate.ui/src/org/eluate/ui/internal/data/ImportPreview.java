package org.eluate.ui.internal.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Input;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.result.Column;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.tables.Doubt;
import org.eluate.tables.Grid;
import org.eluate.tables.Preview;
import org.eluate.tables.TableReader;
import org.eluate.ui.internal.kit.Sheet;
import org.eluate.ui.internal.kit.SortableTable;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.Scroller;
import org.eluate.ui.widgets.SettingsForm;

/** Shows how a table is understood, and lets the analyst match its columns and settle its doubts. */
public final class ImportPreview {
    private static final int ROWS_SHOWN = 200;
    private static final String NOT_USED = "(not in this table)";
    private final Function<Settings, List<Grid>> source;
    private final List<Field> fields;
    private final Map<Field, Combo> choosers = new LinkedHashMap<>();
    private final Sheet dialog;
    private final SettingsForm form;
    private final Composite doubts;
    private final SortableTable written;
    private final SortableTable understood;
    private final Consumer<Settings> changed;
    private List<String> columns = List.of();
    private Settings settings;

    private ImportPreview(
            Sheet dialog,
            Composite body,
            Function<Settings, List<Grid>> source,
            List<Field> fields,
            Settings initial,
            Consumer<Settings> changed) {
        this.dialog = dialog;
        this.source = source;
        this.fields = fields;
        this.changed = changed;
        settings = initial;
        SashForm halves = new SashForm(body, SWT.HORIZONTAL);
        Controls.fill(halves);
        Composite left = new Scroller(halves, 6).body();
        doubts = Controls.row(left, 1);
        Controls.paragraph(left, "Which column holds what", Look.INK).setFont(Look.bold());
        Composite matching = Controls.row(left, 2);
        ((GridLayout) matching.getLayout()).makeColumnsEqualWidth = true;
        fields.stream()
                .filter(field -> !field.key().equals(Field.OTHERS))
                .forEach(field -> addChooser(matching, field));
        Controls.paragraph(left, "How it is written", Look.INK).setFont(Look.bold());
        List<Setting<?>> options = ReadSettings.FOR_TABLES.stream()
                .filter(setting -> setting != ReadSettings.COLUMN)
                .<Setting<?>>map(setting -> setting.in(""))
                .toList();
        form = new SettingsForm(left, options, (setting, values) -> adopt(values));
        Controls.wide(form);
        Composite right = Controls.row(halves, 1);
        written = table(right, "As it is written");
        understood = table(right, "As it is understood");
        halves.setWeights(2, 3);
        halves.setSashWidth(10);
        adopt(initial);
    }

    /** The settings with the analyst's answers; empty if the analyst cancels. */
    public static Optional<Settings> ask(
            String name, Function<Settings, List<Grid>> source, Input input, Settings initial) {
        List<Settings> answer = new ArrayList<>(List.of(initial));
        Sheet dialog = new Sheet(
                "Import " + name,
                "Use this table",
                new Point(60, 30),
                (sheet, body) -> new ImportPreview(
                        sheet, body, source, input.fields(), initial, settings -> answer.set(0, settings)));
        return dialog.ask() ? Optional.of(answer.get(0)) : Optional.empty();
    }

    private static SortableTable table(Composite parent, String title) {
        Controls.paragraph(parent, title, Look.INK).setFont(Look.bold());
        SortableTable table = new SortableTable(parent);
        Controls.fill(table.control());
        return table;
    }

    private void addChooser(Composite parent, Field field) {
        Controls.paragraph(parent, field.label() + (field.required() ? "" : " (optional)"), Look.INK);
        Combo combo = Controls.combo(parent);
        Controls.wide(combo);
        combo.setData(Field.class.getName(), field.key());
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex() - 1;
            if (index < columns.size()) {
                Windows.later(() -> match(field.key() + "=" + (index < 0 ? "" : columns.get(index))));
            }
        });
        choosers.put(field, combo);
    }

    private void match(String choice) {
        String prefix = choice.substring(0, choice.indexOf('=') + 1);
        adopt(settings.with(
                ReadSettings.COLUMN,
                Stream.concat(
                                settings.get(ReadSettings.COLUMN).stream().filter(line -> !line.startsWith(prefix)),
                                Stream.of(choice))
                        .toList()));
    }

    private void adopt(Settings wanted) {
        if (doubts.isDisposed()) {
            return;
        }
        settings = wanted;
        changed.accept(settings);
        form.show(settings);
        Controls.clear(doubts);
        try {
            Preview preview = TableReader.preview(source.apply(settings), fields, settings);
            columns = preview.columns();
            choosers.forEach((field, combo) -> offer(combo, preview.mapping().getOrDefault(field.key(), List.of())));
            preview.doubts().forEach(this::addDoubt);
            written.show(asWritten(preview));
            conclude(preview.table(), preview.doubts().stream().anyMatch(Doubt::blocking) ? "" : preview.problem());
        } catch (InputException e) {
            conclude(Optional.empty(), String.valueOf(e.getMessage()));
        }
        Scroller.reflow(doubts);
    }

    private void conclude(Optional<DataTable> table, String problem) {
        understood.show(
                table.map(this::asUnderstood).orElse(Table.builder("", "").build()));
        table.ifPresent(read -> say("pass", Controls.count(read.rows().size(), "row") + " can be read."));
        if (!problem.isEmpty()) {
            say("error", problem);
        }
        dialog.allow(table.isPresent());
    }

    private void offer(Combo combo, List<Integer> matched) {
        combo.setItems(Stream.concat(Stream.of(NOT_USED), columns.stream()).toArray(String[]::new));
        if (matched.size() > 1) {
            combo.add(matched.size() + " replicates: "
                    + matched.stream().map(columns::get).collect(Collectors.joining(", ")));
        }
        combo.select(matched.isEmpty() ? 0 : matched.size() == 1 ? matched.get(0) + 1 : columns.size() + 1);
    }

    private void addDoubt(Doubt doubt) {
        say(doubt.blocking() ? "error" : "warning", doubt.question() + ".");
        if (doubt.setting() == ReadSettings.COLUMN && doubt.blocking()) {
            return;
        }
        Composite answers = new Composite(doubts, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(4).applyTo(answers);
        Controls.wide(answers);
        for (String answer : doubt.answers()) {
            Controls.button(
                    answers,
                    answer.substring(answer.indexOf('=') + 1),
                    () -> Windows.later(() -> {
                        if (doubt.setting() == ReadSettings.COLUMN) {
                            match(answer);
                        } else {
                            adopt(settings.withTexts(doubt.setting().key(), List.of(answer)));
                        }
                    }));
        }
    }

    private void say(String icon, String sentence) {
        Composite row = Controls.row(doubts, 2);
        new Label(row, SWT.NONE).setImage(Look.icon(icon));
        Controls.paragraph(row, sentence.substring(0, 1).toUpperCase(Locale.ROOT) + sentence.substring(1), Look.INK);
    }

    private static Table asWritten(Preview preview) {
        List<List<String>> rows = preview.grid().rows();
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        Table.Builder table = Table.builder(
                "written",
                "",
                IntStream.range(0, width)
                        .mapToObj(column -> Column.of(
                                "",
                                preview.headerRow() < 0
                                        ? "Column " + (column + 1)
                                        : rows.get(preview.headerRow()).get(column)))
                        .toList());
        rows.stream().skip(preview.headerRow() + 1).limit(ROWS_SHOWN).forEach(row -> table.row(row.toArray()));
        return table.build();
    }

    private Table asUnderstood(DataTable read) {
        DataTable start = new DataTable(
                "", read.rows().stream().limit(ROWS_SHOWN).toList(), read.units(), read.others(), List.of());
        Table.Builder table = Table.builder(
                "understood",
                "",
                Stream.concat(fields.stream().filter(read::has), read.others().stream())
                        .map(field -> Column.of(field.key(), field.label(), read.unit(field)))
                        .toList());
        Cells.of(start, fields).rows().forEach(row -> table.row(row.toArray()));
        return table.build();
    }
}
