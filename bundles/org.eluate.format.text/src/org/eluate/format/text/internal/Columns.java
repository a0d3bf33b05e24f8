package org.eluate.format.text.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.tables.Doubt;
import org.eluate.tables.Grid;
import org.eluate.tables.parsing.Cells;
import org.eluate.tables.parsing.DecimalEvidence;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Doubles;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.Sheet;

/** The numbers in some columns of a sheet. An empty cell is NaN. */
final class Columns {
    static final String COMMENT = "#";

    private static final Set<String> GAPS = Set.of("", "nan", "na", "n/a", "n.a.", "#n/a", "null", "-");
    private static final int EVIDENCE_LINES = 50;
    private static final int LINES_BEFORE_A_CUT = 8;

    private final Sheet sheet;
    private final Block block;
    private final int[] wanted;
    private final Doubles[] values;
    private final List<String> warnings;
    private final boolean headed;
    private final Map<String, String> facts = new LinkedHashMap<>();

    Columns(Sheet sheet, Block block, List<Integer> wanted, Settings reading, List<String> warnings) {
        this.sheet = sheet;
        this.block = block;
        this.wanted = wanted.stream().mapToInt(Integer::intValue).toArray();
        this.values = wanted.stream().map(column -> new Doubles()).toArray(Doubles[]::new);
        this.warnings = warnings;
        this.headed = block.headers().stream().anyMatch(header -> !header.text().isEmpty());
        readAll(decimalMark(reading));
    }

    /** Whether a first cell starts a comment, as opposed to being a spreadsheet's error such as #REF!. */
    static boolean isComment(String cell) {
        return cell.startsWith(COMMENT) && !cell.matches("#[A-Z/0]+[!?]|#N/[AD]");
    }

    static boolean isGap(String cell) {
        return cell.length() < 5 && GAPS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** What comments of the form {@code # key,value} among or under the numbers say. */
    Map<String, String> facts() {
        return facts;
    }

    double[] values(int column) {
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i] == column) {
                return values[i].toArray();
            }
        }
        throw new IllegalArgumentException("column " + column + " was not read");
    }

    /** Where a point stands in the file. Lines are counted again, since only a message needs this. */
    String place(int point) {
        Cells cells = sheet.cells();
        for (int seen = -1; seen < point && cells.next(); ) {
            boolean data = Arrays.stream(wanted).anyMatch(column -> DecimalMark.isNumber(cells.text(column)));
            seen += data && cells.line() >= block.firstLine() ? 1 : 0;
        }
        return sheet.place(cells.line());
    }

    /** The first empty line that a number follows, and that could be a point without its value. */
    Optional<String> firstEmptyLine() {
        int expected = 1;
        for (Cells cells = sheet.cells(); cells.next(); ) {
            if (cells.size() > 0) {
                if (cells.line() > expected && DecimalMark.isNumber(cells.text(wanted[0]))) {
                    return Optional.of(sheet.place(expected));
                }
                expected = cells.line() + 1;
            }
        }
        return Optional.empty();
    }

    private DecimalMark decimalMark(Settings reading) {
        DecimalEvidence evidence = new DecimalEvidence();
        Cells cells = sheet.cells();
        for (int seen = 0; cells.next() && (seen < EVIDENCE_LINES || isOpen(evidence)); ) {
            if (cells.line() >= block.firstLine() && !isComment(cells.text(0))) {
                seen++;
                for (int column : wanted) {
                    evidence.add(cells.isStoredNumber(column) ? "" : cells.text(column), cells.line());
                }
            }
        }
        return evidence.decide(reading, sheet.delimiter(), Doubt.raisedInto(warnings));
    }

    private static boolean isOpen(DecimalEvidence evidence) {
        return evidence.proven().isEmpty() && !evidence.isMixed();
    }

    private void readAll(DecimalMark mark) {
        Cells cells = sheet.cells();
        double[] row = new double[wanted.length];
        String footer = "";
        int footerLine = 0;
        int width = block.headers().size();
        while (cells.next()) {
            if (cells.size() == 0 || cells.line() < block.firstLine()) {
                continue;
            }
            int numbers = 0;
            for (int i = 0; i < wanted.length; i++) {
                row[i] = cells.number(wanted[i], mark);
                numbers += Double.isNaN(row[i]) ? 0 : 1;
            }
            if (numbers < wanted.length && isRemark(cells)) {
                if (isComment(cells.text(0))) {
                    noteFact(cells);
                } else if (footerLine == 0 && !isHeader(cells)) {
                    footer = String.join(" ", cells.texts()).strip();
                    footerLine = cells.line();
                }
                continue;
            } else if (footerLine > 0) {
                throw new InputException(
                        "", sheet.place(footerLine), "'" + shortened(footer) + "' stands among the numbers");
            } else if (numbers < wanted.length || cells.size() > width) {
                refuseFaults(cells, row, mark);
            }
            add(row);
            cells.readPlainLines(width, mark, wanted, values);
        }
        ReadLimits.values((long) values[0].size() * values.length);
        if (footerLine > 0) {
            warnings.add(sheet.place(footerLine) + ": '" + shortened(footer) + "' and what follows is left out");
        } else if (sheet.openEnded()) {
            doubtLastValue();
        }
    }

    private void noteFact(Cells cells) {
        if (cells.size() == 2) {
            facts.put(cells.text(0).substring(1).strip(), Grid.unescaped(cells.text(1)));
        }
    }

    private void add(double[] row) {
        ReadLimits.values((values[0].size() + 1L) * row.length);
        for (int i = 0; i < row.length; i++) {
            values[i].add(row[i]);
        }
    }

    private boolean isRemark(Cells cells) {
        String first = cells.texts().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        return !isGap(first) && !DecimalMark.isNumber(first) && !DecimalMark.isNumber(cells.text(wanted[0]))
                || first.isEmpty();
    }

    private boolean isHeader(Cells cells) {
        return headed
                && Arrays.stream(wanted)
                        .allMatch(column -> cells.text(column)
                                .equals(block.headers().get(column).text()));
    }

    private void refuseFaults(Cells cells, double[] row, DecimalMark mark) {
        if (cells.size() > block.headers().size() && sheet.name().isEmpty()) {
            throw new InputException(
                    "",
                    sheet.place(cells.line()),
                    "it has " + cells.size() + " cells where the lines before have "
                            + block.headers().size()
                            + (sheet.delimiter() == ','
                                    ? "; a comma inside a number needs quotes around the cell"
                                    : ""));
        }
        for (int i = 0; i < wanted.length; i++) {
            String cell = cells.text(wanted[i]);
            if (Double.isNaN(row[i]) && !isGap(cell)) {
                String cause = DecimalMark.isNumber(cell)
                        ? "' is not a number with a decimal " + mark.name().toLowerCase(Locale.ROOT)
                                + ", which the file is read with; --decimal sets the mark"
                        : "' is not a number";
                throw new InputException(
                        "", sheet.place(cells.line()) + ", column " + (wanted[i] + 1), "'" + shortened(cell) + cause);
            }
        }
    }

    // Many whole files lack the last line ending too, so only a value that looks cut is doubted.
    private void doubtLastValue() {
        Doubles last = values[values.length - 1];
        int end = last.size() - 1;
        if (end >= LINES_BEFORE_A_CUT) {
            double least = IntStream.range(end - LINES_BEFORE_A_CUT, end)
                    .mapToDouble(i -> Math.abs(last.get(i)))
                    .min()
                    .orElseThrow();
            if (!(Math.abs(last.get(end)) * 4 >= least)) {
                warnings.add("the file ends in the middle of a line, so it may be cut short and its last value wrong");
            }
        }
    }

    private static String shortened(String text) {
        return text.length() > 40 ? text.substring(0, 40) + "…" : text;
    }
}
