package org.eluate.tables.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eluate.core.settings.Settings;
import org.eluate.tables.Doubt;
import org.eluate.tables.parsing.Dates;
import org.eluate.tables.parsing.DecimalEvidence;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Sheet;

/** Writes cells as comma-separated text that leaves no doubt: decimal points, no thousands separators, ISO dates. */
public final class PlainCsv {
    private PlainCsv() {}

    public static String of(Sheet sheet, Settings reading) {
        Consumer<Doubt> doubts = Doubt.raisedInto(new ArrayList<>());
        List<Line> lines = Reading.lines(sheet);
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        DecimalEvidence evidence = new DecimalEvidence();
        List<Boolean> dayFirst = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            dayFirst.add(Entries.dayFirst(sheet, lines, column, reading, doubts));
            for (Line line : lines) {
                evidence.add(line.stored().get(column) ? "" : line.cell(column), line.number());
            }
        }
        DecimalMark mark = evidence.decide(reading, sheet.delimiter(), doubts);
        StringBuilder csv = new StringBuilder();
        for (Line line : lines) {
            for (int column = 0; column < width; column++) {
                DecimalMark own = line.stored().get(column) ? DecimalMark.POINT : mark;
                csv.append(column == 0 ? "" : ",").append(cell(line.cell(column), own, dayFirst.get(column), width));
            }
            csv.append('\n');
        }
        return csv.toString();
    }

    private static String cell(String text, DecimalMark mark, boolean dayFirst, int width) {
        String number = mark.plain(text).isEmpty() ? mark.other().plain(text) : mark.plain(text);
        if (!number.isEmpty()) {
            // With one column no delimiter shows the convention, so a fourth decimal does.
            return width == 1 && number.matches("-?\\d+\\.\\d{3}") ? number + "0" : number;
        }
        return Dates.parse(text, dayFirst).map(Dates::plain).orElseGet(() -> quoted(text));
    }

    /** Text as one cell, which no spreadsheet runs as a formula. */
    public static String quoted(String text) {
        String inert = text.length() > 1 && "=+@-".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = inert.chars().noneMatch(c -> c < ' ' || ",;|\"".indexOf(c) >= 0);
        return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
