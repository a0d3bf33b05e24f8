package org.eluate.core.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;

/** The content of a {@link Value} or of a cell of a {@link Table}. It is never NaN or infinite. */
public sealed interface Cell {
    /** No value: null in JSON, blank in print. */
    Cell EMPTY = new Empty();

    /**
     * Wraps a number, a {@link Quantity}, a {@link Verdict}, a boolean, an optional of one of those, or anything else as
     * its text. Null, NaN, infinity and an empty optional give {@link #EMPTY}.
     */
    static Cell of(@Nullable Object content) {
        if (content == null) {
            return EMPTY;
        } else if (content instanceof Cell cell) {
            return cell;
        } else if (content instanceof Integer || content instanceof Long) {
            return new Count(((Number) content).longValue());
        } else if (content instanceof Number number) {
            return numeric(number.doubleValue(), 0);
        } else if (content instanceof Quantity quantity) {
            return numeric(quantity.value(), quantity.uncertainty());
        } else if (content instanceof OptionalDouble optional) {
            return numeric(optional.orElse(Double.NaN), 0);
        } else if (content instanceof Optional<?> optional) {
            return optional.isPresent() ? of(optional.get()) : EMPTY;
        } else if (content instanceof Verdict verdict) {
            return new Judged(verdict);
        } else if (content instanceof Boolean yes) {
            return new Text(yes ? "yes" : "no");
        }
        return new Text(content.toString());
    }

    private static Cell numeric(double value, double uncertainty) {
        return Double.isFinite(value) ? new Numeric(value, Double.isFinite(uncertainty) ? uncertainty : 0) : EMPTY;
    }

    /** The content as a report prints it. */
    String text(Rounding rounding);

    /** The content at full precision if it is a number, else NaN. */
    default double number() {
        return Double.NaN;
    }

    /**
     * The content for a CSV file or the clipboard: a number at full precision, and text with an apostrophe before it if
     * a spreadsheet would take it for a formula.
     */
    default String csvText() {
        if (this instanceof Numeric) {
            // A fourth decimal keeps 1.234 from being read back as a thousand and more.
            String number = Double.toString(number());
            return number.matches("-?\\d+\\.\\d{3}") ? number + "0" : number;
        }
        String text = text(Rounding.DEFAULT);
        return this instanceof Text && text.matches("(?s)\\s*[=+@-].*") ? "'" + text : text;
    }

    /** A measured number, with an uncertainty of 0 if it states none. */
    record Numeric(double number, double uncertainty) implements Cell {
        @Override
        public String text(Rounding rounding) {
            if (uncertainty > 0) {
                Rounding place = Rounding.toMatch(uncertainty);
                return place.format(number) + " ± " + place.format(uncertainty);
            }
            return rounding.format(number);
        }
    }

    /** A whole number, never rounded. */
    record Count(long count) implements Cell {
        @Override
        public String text(Rounding rounding) {
            return Long.toString(count);
        }

        @Override
        public double number() {
            return count;
        }
    }

    /** Text, which stays text in every report. */
    record Text(String content) implements Cell {
        @Override
        public String text(Rounding rounding) {
            return content;
        }
    }

    /** A verdict, shown as a word with an icon and a colour. */
    record Judged(Verdict verdict) implements Cell {
        @Override
        public String text(Rounding rounding) {
            return verdict.toString();
        }
    }

    /** No value. */
    record Empty() implements Cell {
        @Override
        public String text(Rounding rounding) {
            return "";
        }
    }
}
