package org.eluate.tables.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Header;

/** The row of units that may stand under a header. */
final class UnitsRow {
    private static final int ROWS_LOOKED_AT = 50;
    private static final Pattern BRACKETED = Pattern.compile("\\(.*\\)|\\[.*\\]");
    private static final Pattern NO_UNIT =
            Pattern.compile("(?i)[(\\[]?([-–—]*|units?|unidades?|none|text|n/a):?[)\\]]?");

    private UnitsRow() {}

    /** Whether the first of some lines has a known unit above numbers, and nothing that could be data. */
    static boolean leads(List<Line> lines) {
        if (lines.size() < 2) {
            return false;
        }
        Line line = lines.get(0);
        List<Line> below = lines.subList(1, Math.min(lines.size(), ROWS_LOOKED_AT));
        boolean known = false;
        for (int column = 0; column < line.cells().size(); column++) {
            String cell = unit(line, column);
            // NA is no value, while nA is a current.
            boolean data =
                    DecimalMark.isNumber(Measure.numberIn(cell)) || Entries.isCensored(cell) && !cell.equals("nA");
            boolean unit = !data
                    && (UnitWords.isWritten(cell) || BRACKETED.matcher(cell).matches());
            boolean aboveNumbers = hasNumbers(below, column);
            if (data || !cell.isEmpty() && !unit && !aboveNumbers && !isDatePattern(cell)) {
                return false;
            }
            known |= unit && aboveNumbers;
        }
        return known;
    }

    static Header applied(Header header, Line line, int column) {
        return header.withUnit(unit(line, column));
    }

    private static String unit(Line line, int column) {
        String cell = line.cell(column);
        return line.filledDown().get(column) || NO_UNIT.matcher(cell).matches() ? "" : cell;
    }

    private static boolean isDatePattern(String cell) {
        return cell.matches("(?i)[dmyahs]{2,4}([-/.: ][dmyahs]{2,4})+");
    }

    private static boolean hasNumbers(List<Line> lines, int column) {
        return lines.stream().anyMatch(line -> DecimalMark.isNumber(Measure.numberIn(line.cell(column))));
    }
}
