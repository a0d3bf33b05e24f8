package org.eluate.tables.internal;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Entry;
import org.eluate.tables.Doubt;
import org.eluate.tables.parsing.Dates;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Header;
import org.eluate.tables.parsing.Sheet;

/** What the text of one cell stands for. */
public final class Entries {
    private static final Set<String> ABSENT =
            Set.of("", "-", "--", "–", "—", "na", "n/a", "#n/a", "#n/d", "nan", "null");
    private static final Set<String> CENSORED = Set.of(
            "nd",
            "na",
            "nq",
            "bdl",
            "bql",
            "blq",
            "bloq",
            "loq",
            "lod",
            "lq",
            "ld",
            "notdetected",
            "notfound",
            "belowloq",
            "belowlod",
            "trace",
            "traces",
            "tracos",
            "outofrange",
            "naodetectado",
            "naodetetado",
            "naoquantificado");
    private static final Pattern ESCAPED = Pattern.compile("(?s)'\\s*[=+@-].*");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d):([0-5]?\\d(?:[.,]\\d+)?)");

    private Entries() {}

    /** Text without the apostrophe that keeps a spreadsheet from running it as a formula. */
    public static String unescaped(String cell) {
        return cell.startsWith("'") && ESCAPED.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    static boolean isCensored(String cell) {
        return !cell.isEmpty() && ("<>≤≥".indexOf(cell.charAt(0)) >= 0 || CENSORED.contains(Header.fold(cell)));
    }

    static String withoutPercent(String cell) {
        return cell.endsWith("%")
                ? cell.substring(0, cell.length() - 1).replace('\u00a0', ' ').strip()
                : cell;
    }

    /** The minutes in a time written as h:mm:ss, or NaN. */
    static double clockMinutes(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        return clock.matches()
                ? Integer.parseInt(clock.group(1)) * 60
                        + Integer.parseInt(clock.group(2))
                        + DecimalMark.POINT.parse(clock.group(3).replace(',', '.')) / 60
                : Double.NaN;
    }

    /** The entry for a cell that should hold a number or a date and does not. */
    static Entry withoutValue(String cell) {
        if (ABSENT.contains(cell.toLowerCase(Locale.ROOT))) {
            return Entry.EMPTY;
        }
        return isCensored(cell) ? new Entry.Censored(cell) : new Entry.Text(unescaped(cell));
    }

    /** Whether a column's dates have the day first: as is set, or as one such as 25/03/2026 proves. */
    static boolean dayFirst(Sheet sheet, List<Line> lines, int column, Settings reading, Consumer<Doubt> doubts) {
        String order = reading.get(ReadSettings.DATE_ORDER);
        if (!order.equals(ReadSettings.AUTO)) {
            return order.equals("day-first");
        }
        Optional<Doubt> doubt = Optional.empty();
        for (Line line : lines) {
            Optional<LocalDateTime> dayFirst = Dates.parse(line.cell(column), true);
            Optional<LocalDateTime> monthFirst = Dates.parse(line.cell(column), false);
            if (dayFirst.isPresent() != monthFirst.isPresent()) {
                return dayFirst.isPresent();
            } else if (doubt.isEmpty() && !dayFirst.equals(monthFirst)) {
                doubt = Optional.of(new Doubt(
                        sheet.place(line.number()),
                        "'" + line.cell(column) + "' could be " + dayFirst.get().toLocalDate() + " or "
                                + monthFirst.get().toLocalDate(),
                        ReadSettings.DATE_ORDER,
                        List.of("day-first", "month-first"),
                        true));
            }
        }
        doubt.ifPresent(doubts);
        return true;
    }
}
