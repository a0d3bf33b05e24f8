package org.eluate.ui.internal.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.Point;
import org.eluate.core.InputException;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.tables.Grid;
import org.eluate.ui.internal.kit.Questions;

/** Settles what the commas in newly entered numbers mean, before they stand among numbers with points. */
final class TypedNumbers {
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?[\\d. ]*\\d,\\d[\\d,. ]*([eE][-+]?\\d+)?");

    private TypedNumbers() {}

    /** @throws CancellationException if the analyst leaves a doubt open */
    static Cells settled(Cells before, Cells after, Set<Integer> textColumns, Settings reading) {
        List<Point> entered = new ArrayList<>();
        Set<List<String>> untouched = new HashSet<>(before.rows());
        for (int row = 0; row < after.rows().size(); row++) {
            for (int column = 0;
                    column < after.headings().size()
                            && !untouched.contains(after.rows().get(row));
                    column++) {
                String cell = after.cell(row, column);
                if (!textColumns.contains(column)
                        && !cell.equals(before.cell(row, column))
                        && cell.matches("[-+\\d.,eE ]+")) {
                    entered.add(new Point(column, row));
                }
            }
        }
        List<String> texts = entered.stream().map(at -> after.cell(at.y, at.x)).toList();
        Optional<String> example = texts.stream()
                .filter(text -> WITH_COMMA.matcher(text).matches())
                .findFirst();
        if (example.isEmpty()) {
            return after;
        }
        Grid grid = Grid.ofRows(texts.stream().map(text -> List.of(text, "-")).toList());
        List<List<String>> plain = Cells.parse(grid.toCsv(withDecimalMark(grid, example.get(), reading)));
        List<List<String>> rows =
                after.rows().stream().<List<String>>map(ArrayList::new).toList();
        for (int i = 0; i < entered.size(); i++) {
            rows.get(entered.get(i).y).set(entered.get(i).x, plain.get(i).get(0));
        }
        return after.withRows(rows);
    }

    /** The settings as they are if they leave no doubt about a grid; else with the analyst's answer. */
    private static Settings withDecimalMark(Grid grid, String example, Settings reading) {
        try {
            grid.toCsv(reading);
            return reading;
        } catch (InputException ambiguous) {
            int answer = Questions.choose(
                    "Decimal mark", "Which is the decimal mark in " + example + "?", "Comma", "Point", "Cancel");
            if (answer != 0 && answer != 1) {
                throw new CancellationException();
            }
            return reading.with(ReadSettings.DECIMAL, answer == 0 ? "comma" : "point");
        }
    }
}
