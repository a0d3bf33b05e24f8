package org.eluate.format.text.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eluate.core.signal.Run;
import org.eluate.tables.Grid;
import org.eluate.tables.parsing.Cells;
import org.eluate.tables.parsing.Dates;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Header;
import org.eluate.tables.parsing.Sheet;

/**
 * Where the numbers of a sheet stand, judged from its first lines.
 *
 * @param firstLine the first line of numbers
 * @param headers one for each column; blank where the sheet has none
 * @param numeric the columns that hold numbers
 * @param facts what the lines above the header say of the run
 */
record Block(int firstLine, List<Header> headers, List<Integer> numeric, Map<String, String> facts) {
    private static final int SAMPLE_LINES = 400;
    private static final int SAMPLE_CELLS = 20_000;
    private static final Map<String, String> FACTS = Map.of(
            "sample",
            Run.SAMPLE,
            "samplename",
            Run.SAMPLE,
            "amostra",
            Run.SAMPLE,
            "acquired",
            Run.ACQUIRED,
            "dateacquired",
            Run.ACQUIRED,
            "date",
            Run.ACQUIRED,
            "detector",
            Run.DETECTOR);

    private record Line(int number, List<String> cells, int firstNumber, long filled) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    static Optional<Block> of(Sheet sheet) {
        List<Line> lines = sample(sheet);
        // Titles may hold numbers too, so the data is known by the shape of the later lines.
        List<Line> withNumbers =
                lines.stream().filter(line -> line.firstNumber >= 0).toList();
        if (withNumbers.isEmpty()) {
            return Optional.empty();
        }
        List<Line> later = withNumbers.subList(withNumbers.size() / 2, withNumbers.size());
        int firstNumber = later.stream().mapToInt(Line::firstNumber).sorted().toArray()[later.size() / 2];
        long leastFilled =
                Math.min(2, later.stream().mapToLong(Line::filled).sorted().toArray()[later.size() / 2]);
        int first = 0;
        while (first < lines.size()
                && (lines.get(first).firstNumber != firstNumber || lines.get(first).filled < leastFilled)) {
            first++;
        }
        if (first == lines.size()) {
            return Optional.empty();
        }
        first = withFaultyLines(lines, first);
        List<Line> data =
                lines.stream().skip(first).filter(line -> line.firstNumber >= 0).toList();
        int width = data.stream().mapToInt(line -> line.cells.size()).max().orElseThrow();
        List<Line> above = lines.subList(0, first);
        // In comma-separated text, a cell beyond the header is half of a number with an unquoted comma.
        if (sheet.delimiter() == ',' && first > 0 && above.get(first - 1).filled > 1) {
            width = Math.min(width, above.get(first - 1).cells.size());
        }
        List<Integer> numeric = IntStream.range(0, width)
                .filter(column -> isNumeric(data, column))
                .boxed()
                .toList();
        return numeric.isEmpty()
                ? Optional.empty()
                : Optional.of(new Block(data.get(0).number, headers(above, width, numeric), numeric, facts(above)));
    }

    // Lines between the header and the first whole line are data too: a time without a value, or a value with a bad
    // time.
    private static int withFaultyLines(List<Line> lines, int first) {
        int column = lines.get(first).firstNumber;
        int start = first;
        while (start > 0
                && lines.get(start - 1).firstNumber >= 0
                && !Roles.isTime(Header.of(lines.get(start - 1).cell(column)))) {
            start--;
        }
        if (start == 0 || lines.get(start - 1).filled < 2) {
            return withoutHeader(lines, start, first);
        }
        boolean underTimes = Roles.isTime(Header.of(lines.get(start - 1).cell(column)));
        return underTimes || lines.subList(start, first).stream().allMatch(line -> line.firstNumber == column)
                ? start
                : first;
    }

    // With no header, a lone number is a point without its value if the times rise from it; else it is a count.
    private static int withoutHeader(List<Line> lines, int start, int first) {
        int column = lines.get(first).firstNumber;
        int at = first;
        while (at > start
                && (number(lines.get(at - 1), column) < number(lines.get(at), column)
                        || lacksItsFirstCell(lines.get(at - 1), column))) {
            at--;
        }
        return at;
    }

    // A header may have numbers beside an empty corner too: wavelengths, or the columns counted from 0.
    private static boolean lacksItsFirstCell(Line line, int column) {
        double next = number(line, line.firstNumber);
        return line.cell(column).isEmpty()
                && line.firstNumber > column
                && line.cells.subList(0, line.firstNumber).stream().allMatch(String::isEmpty)
                && !line.cell(line.firstNumber).equals("0")
                && !SignalSheets.isWavelength(next);
    }

    private static double number(Line line, int column) {
        String cell = line.cell(column);
        double withPoint = DecimalMark.POINT.parse(cell.replace(',', '.'));
        return Double.isNaN(withPoint) ? DecimalMark.POINT.parse(cell) : withPoint;
    }

    private static List<Line> sample(Sheet sheet) {
        List<Line> lines = new ArrayList<>();
        Cells cursor = sheet.cells();
        for (int cells = 0;
                lines.size() < SAMPLE_LINES && (cells < SAMPLE_CELLS || lines.size() < 20) && cursor.next(); ) {
            List<String> texts = cursor.texts();
            int firstNumber = 0;
            while (firstNumber < texts.size() && !DecimalMark.isNumber(texts.get(firstNumber))) {
                firstNumber++;
            }
            int filled = texts.size() - Collections.frequency(texts, "");
            if (filled > 0 && Columns.isComment(texts.get(0))) {
                firstNumber = texts.size();
            }
            if (filled > 0) {
                lines.add(new Line(cursor.line(), texts, firstNumber == texts.size() ? -1 : firstNumber, filled));
            }
            cells += texts.size();
        }
        return lines;
    }

    private static boolean isNumeric(List<Line> data, int column) {
        int balance = 0;
        for (Line line : data) {
            String cell = line.cell(column);
            balance += DecimalMark.isNumber(cell) || cell.equalsIgnoreCase("NaN") ? 2 : Columns.isGap(cell) ? 0 : -1;
        }
        return balance > 0;
    }

    private static List<Header> headers(List<Line> above, int width, List<Integer> numeric) {
        int last = above.size() - 1;
        boolean unitLine = last > 0 && covers(above.get(last - 1), numeric) && isUnits(above.get(last), numeric);
        int index = unitLine ? last - 1 : last;
        boolean present = index >= 0 && covers(above.get(index), numeric);
        List<Header> headers = new ArrayList<>();
        for (int column = 0;
                column < Math.max(width, present ? above.get(index).cells.size() : 0);
                column++) {
            String cell = present ? above.get(index).cell(column) : "";
            Header header =
                    Header.of(Grid.unescaped(cell).replaceFirst("^#\\s*", "").replaceFirst("^\"(.*)\"$", "$1"));
            headers.add(unitLine ? header.withUnit(above.get(last).cell(column)) : header);
        }
        return headers;
    }

    // A title fills only the first cell; a header reaches over the values.
    private static boolean covers(Line line, List<Integer> numeric) {
        return !line.cell(numeric.get(Math.min(1, numeric.size() - 1))).isEmpty();
    }

    private static boolean isUnits(Line line, List<Integer> numeric) {
        return Header.isUnit(line.cell(numeric.get(0)));
    }

    private static Map<String, String> facts(List<Line> above) {
        Map<String, String> facts = new LinkedHashMap<>();
        for (int i = 0; i < above.size(); i++) {
            Line line = above.get(i);
            String[] pair = line.filled == 1 ? line.cell(0).split("[:=]", 2) : line.cells.toArray(String[]::new);
            if (pair.length == 2) {
                note(facts, pair[0], pair[1].strip());
            } else if (line.cell(0).equals("Path") && i + 1 < above.size()) {
                for (int column = 0; column < pair.length; column++) {
                    note(facts, pair[column], above.get(i + 1).cell(column));
                }
            }
        }
        return facts;
    }

    private static void note(Map<String, String> facts, String name, String value) {
        String key = FACTS.getOrDefault(Header.fold(name), "");
        if (!key.isEmpty() && !value.isEmpty()) {
            facts.put(key, key.equals(Run.ACQUIRED) ? Dates.iso(value) : value);
        }
    }
}
