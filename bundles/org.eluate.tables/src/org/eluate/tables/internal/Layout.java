package org.eluate.tables.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;
import org.eluate.tables.parsing.ColumnChoice;
import org.eluate.tables.parsing.Dates;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Header;

/**
 * Where the header and the data stand among the lines of a sheet.
 *
 * @param headerIndex the header's index among the lines; -1 if the table starts with its numbers
 * @param recognised how many fields the header names
 */
record Layout(int headerIndex, List<Header> headers, List<Line> body, int recognised) {
    private static final int MOST_TITLE_LINES = 200;
    private static final int MOST_REMARKS = 5;
    private static final long NAME_SCORE = 4;
    private static final long SHAPE_SCORE = 5;

    static Layout of(List<Line> lines, List<FieldNames> fields, Settings reading) {
        if (lines.isEmpty()) {
            throw new InputException("the table is empty");
        }
        int best = -1;
        int most = 0;
        long bestScore = 0;
        long required =
                fields.stream().filter(names -> names.field().required()).count();
        long enough = Math.max(2, required) * NAME_SCORE + SHAPE_SCORE;
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES) && bestScore < enough; i++) {
            int recognised = recognised(lines.get(i), fields, reading);
            // A title such as "Date, 3 May" may name a field too, but it is narrower or has a value beside it.
            long score = recognised * NAME_SCORE + (isHeaderOfNext(lines, i) ? SHAPE_SCORE : 0);
            if (recognised > 0 && score > bestScore) {
                best = i;
                most = recognised;
                bestScore = score;
            }
        }
        int byShape = byShape(lines);
        if (best < 0 || most == 1 && lines.get(best).filled().size() == 1 && byShape > best) {
            best = byShape;
            most = best < 0 ? 0 : recognised(lines.get(best), fields, reading);
        }
        return at(lines, best, most);
    }

    private static Layout at(List<Line> lines, int index, int recognised) {
        List<Line> body = lines.subList(index + 1, lines.size());
        int width = lines.subList(Math.max(0, index), lines.size()).stream()
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
        boolean unitLine = index >= 0 && UnitsRow.leads(body);
        List<Header> headers = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            Header header = Header.of(
                    index < 0 ? "" : Entries.unescaped(lines.get(index).cell(column)));
            headers.add(unitLine ? UnitsRow.applied(header, body.get(0), column) : header);
        }
        return new Layout(index, headers, unitLine ? body.subList(1, body.size()) : body, recognised);
    }

    private static int recognised(Line line, List<FieldNames> fields, Settings reading) {
        List<Header> headers = line.cells().stream()
                .map(cell -> Header.of(DecimalMark.isNumber(cell) ? "" : cell))
                .toList();
        int count = 0;
        for (FieldNames names : fields) {
            boolean chosen = ColumnChoice.of(names.field().key(), reading).stream()
                    .anyMatch(choice -> !choice.header().matches("\\d*") && choice.indexIn(headers) >= 0);
            count += chosen || headers.stream().anyMatch(h -> names.rank(h) != FieldNames.UNRELATED) ? 1 : 0;
        }
        return Math.min(count, line.filled().size());
    }

    private static boolean isHeaderOfNext(List<Line> lines, int index) {
        return index + 1 < lines.size()
                && numbers(lines.get(index)) == 0
                && lines.get(index).cells().size()
                        >= lines.get(index + 1).cells().size();
    }

    // With no known header: the line above the first that is as wide as the table and holds a number.
    private static int byShape(List<Line> lines) {
        int width = lines.get(lines.size() / 2).filled().size();
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
            if (numbers(lines.get(i)) > 0 && lines.get(i).filled().size() * 3 > width * 2) {
                return i > 1 && UnitsRow.leads(lines.subList(i - 1, lines.size())) ? i - 2 : i - 1;
            }
        }
        return 0;
    }

    private static long numbers(Line line) {
        return line.cells().stream().filter(DecimalMark::isNumber).count();
    }

    /** This layout without comments, repeats of the header, and the notes and summaries under the data. */
    Layout withoutRemarks(List<Field> fields, BiConsumer<Line, String> warnings) {
        List<String> header = headers.stream().map(Header::text).toList();
        List<Line> kept = new ArrayList<>();
        for (Line line : body) {
            boolean comment = line.cell(0).startsWith("# ") && !line.cell(0).matches("# \\d+");
            boolean ruler = line.cells().stream().allMatch(cell -> cell.isEmpty() || isRuler(cell));
            if (!comment && !ruler && !line.cells().equals(header)) {
                kept.add(line);
            }
        }
        long required = fields.stream().filter(Field::required).count();
        boolean numeric = fields.stream().anyMatch(field -> field.required() && field.type() != Field.Type.TEXT);
        int end = kept.size();
        while (end > 1
                && (isLoneSummary(kept.get(end - 1), kept.get(end - 2))
                        || (required > 1 || numeric) && isNote(kept.get(end - 1)))) {
            end--;
        }
        kept.subList(0, end).stream()
                .filter(Layout::isSummary)
                .findFirst()
                .ifPresent(line -> warnings.accept(line, "looks like a summary of other rows, but is read as data"));
        kept.subList(end, kept.size()).stream()
                .limit(MOST_REMARKS)
                .forEach(line -> warnings.accept(line, "is taken as a note or a summary and left out"));
        if (kept.size() - end > MOST_REMARKS) {
            warnings.accept(kept.get(end + MOST_REMARKS), "and all that follows is left out too");
        }
        return new Layout(headerIndex, headers, kept.subList(0, end), recognised);
    }

    private static boolean isRuler(String cell) {
        return cell.startsWith("```") || cell.length() > 2 && cell.chars().allMatch(c -> "-=:_ ".indexOf(c) >= 0);
    }

    // A label that repeats is the name of a group, such as a sample called Media.
    private static boolean isLoneSummary(Line line, Line above) {
        return isSummary(line) && !line.filled().get(0).equals(above.filled().get(0));
    }

    private static boolean isSummary(Line line) {
        String label = line.filled().get(0);
        // Short labels such as Cv and dp are also the symbols of quantities.
        return !Character.isDigit(label.charAt(label.length() - 1))
                && Vocabulary.SUMMARY.contains(Header.fold(label))
                && (label.length() > 2 || label.matches("SD|CV|DP"));
    }

    private boolean isNote(Line line) {
        List<String> filled = line.filled();
        String text = filled.get(0);
        return filled.size() == 1
                && headers.size() > 1
                && !text.startsWith("=")
                && !DecimalMark.isNumber(Measure.numberIn(text))
                && !Entries.isCensored(text)
                && Dates.parse(text, true).isEmpty();
    }

    /** A column as messages and the setting {@code column} name it. */
    String label(int column) {
        String text = headers.get(column).text();
        boolean unique = headers.stream().filter(h -> h.text().equals(text)).count() == 1;
        return text.isEmpty() || !unique ? Integer.toString(column + 1) : text;
    }

    boolean hasContent(int column) {
        return body.stream().anyMatch(line -> !line.cell(column).isEmpty());
    }

    /** Whether most of a column's entries are numbers. */
    boolean isNumeric(int column) {
        int balance = 0;
        for (Line line : body.subList(0, Math.min(body.size(), MOST_TITLE_LINES))) {
            String cell = line.cell(column);
            balance += Entries.withoutValue(cell).text().isEmpty() || Entries.isCensored(cell)
                    ? 0
                    : DecimalMark.isNumber(Measure.numberIn(cell)) ? 1 : -1;
        }
        return balance > 0;
    }
}
