package org.eluate.tables.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.tables.parsing.DecimalMark;

/** A cell that carries its unit, such as {@code 5.2 min} or {@code 10ml}. */
record Measure(String number, String unit) {
    private static final int MOST_LENGTH = 60;
    private static final Pattern PARTS = Pattern.compile("(.*?\\d)(?![eE][-+]?\\d)(\\h*)([\\p{L}°%].*)");

    static Optional<Measure> of(String cell) {
        if (cell.length() > MOST_LENGTH
                || cell.isEmpty()
                || Character.isDigit(cell.charAt(cell.length() - 1)) && !cell.endsWith("-1")) {
            return Optional.empty();
        }
        Matcher parts = PARTS.matcher(cell);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Measure measure = new Measure(String.valueOf(parts.group(1)), String.valueOf(parts.group(3)));
        // 5k and 2M are thousands and millions, and 3c is a label.
        boolean suffix =
                measure.unit.matches("[kcfm]") || measure.unit.matches("[KM]") && parts.start(2) == parts.end(2);
        return !suffix && DecimalMark.isNumber(measure.number) && UnitWords.isWritten(measure.unit)
                ? Optional.of(measure)
                : Optional.empty();
    }

    /** A cell without its unit, if it has one. */
    static String numberIn(String cell) {
        return of(cell).map(Measure::number).orElseGet(() -> Entries.withoutPercent(cell));
    }
}
