package org.eluate.ui.internal.form;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.internal.kit.Sheet;
import org.eluate.ui.widgets.CellGrid;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.Scroller;

/** The grid for a setting of rows. It can be enlarged into a dialog, where changes take effect as they are made. */
final class RowsEditor {
    private static final int MOST_ROWS_SHOWN = 6;
    private final Setting<?> setting;
    private final Consumer<List<String>> changed;
    private final CellGrid grid;

    RowsEditor(Composite parent, Setting<?> setting, Consumer<List<String>> changed) {
        this.setting = setting;
        this.changed = changed;
        Controls.paragraph(parent, SettingField.heading(setting), Look.INK);
        Controls.link(parent, "Enlarge…", this::enlarge);
        grid = SettingField.span(grid(parent));
    }

    void show(List<String> lines) {
        show(grid, lines.stream().map(this::cells).toList());
        fit();
    }

    private void show(CellGrid target, List<List<String>> rows) {
        target.show(setting.fields().stream().map(SettingField::heading).toList(), rows);
    }

    private CellGrid grid(Composite parent) {
        CellGrid made = new CellGrid(parent, rows -> {
            show(grid, rows);
            fit();
            changed.accept(rows.stream().map(this::line).toList());
        });
        made.setChoices(column -> setting.fields().get(column).kind() == Setting.Kind.FLAG
                ? List.of("yes", "no")
                : setting.fields().get(column).choices());
        made.setAcceptable((column, text) -> SettingField.problem(
                        setting.fields().get(column), text.isBlank() ? List.of() : List.of(text))
                .isEmpty());
        return made;
    }

    private void fit() {
        GridData place = (GridData) grid.getLayoutData();
        int height = grid.heightFor(Math.min(MOST_ROWS_SHOWN, grid.rows().size() + 1));
        if (height != place.heightHint) {
            place.heightHint = height;
            Scroller.reflow(grid);
        }
    }

    private void enlarge() {
        new Sheet(setting.label(), "", new Point(54, 20), (sheet, body) -> {
                    Controls.paragraph(
                            body,
                            (setting.help() + " Type into a cell, or paste from a spreadsheet.").strip(),
                            Look.MUTED);
                    CellGrid large = grid(body);
                    Controls.fill(large);
                    show(large, grid.rows());
                })
                .open();
    }

    private List<String> cells(String line) {
        try {
            Settings pairs = Settings.parsePairs(line);
            return setting.fields().stream()
                    .map(field -> String.join(" ", pairs.texts(field.key())))
                    .toList();
        } catch (InputException malformed) {
            return List.of(line);
        }
    }

    private String line(List<String> cells) {
        Settings pairs = Settings.DEFAULTS;
        for (int i = 0; i < cells.size(); i++) {
            pairs = pairs.withTexts(setting.fields().get(i).key(), List.of(cells.get(i)));
        }
        return pairs.toString();
    }
}
