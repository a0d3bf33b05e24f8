package org.eluate.analysis.validation.internal.worksheet;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.validation.RangeCuts;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** Adjoining ranges of concentration, in rising order.  */
public record Ranges(List<Range> all) {
    private static final String GROUP = "Ranges";

    /** The start of the lowest range; empty if it is open. */
    public static final Setting<OptionalDouble> FROM =
            Setting.optionalNumber("range-from", "Lowest level").in(GROUP);

    /** The end of the highest range; empty if it is open. */
    public static final Setting<OptionalDouble> TO =
            Setting.optionalNumber("range-to", "Highest level").in(GROUP);

    /** The levels from one limit up to, but not including, another. An open end is infinite. */
    public record Range(double from, double to) {
        /** Every level. */
        public static final Range OPEN = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        /** Whether a level lies in it. */
        public boolean contains(double level) {
            return level >= from && level < to;
        }

        /** This range in another unit. */
        public Range times(double factor) {
            return new Range(from * factor, to * factor);
        }

        /** Its name in a report, such as {@code 20 to 500}. */
        @Override
        public String toString() {
            String start = num(from);
            String end = num(to);
            if (Double.isInfinite(from)) {
                return Double.isInfinite(to) ? "all levels" : "below " + end;
            }
            return Double.isInfinite(to) ? "from " + start : start + " to " + end;
        }
    }

    public Ranges {
        all = List.copyOf(all);
    }

    /**
     * The ranges that some settings define; one open range if they define none.
     *
     * @throws InputException if a cut lies outside the ends
     */
    public static Ranges of(Settings settings) {
        List<Double> ends = new ArrayList<>(
                settings.get(RangeCuts.SETTING).stream().sorted().distinct().toList());
        ends.add(settings.get(TO).orElse(Double.POSITIVE_INFINITY));
        double from = settings.get(FROM).orElse(Double.NEGATIVE_INFINITY);
        List<Range> ranges = new ArrayList<>();
        for (double to : ends) {
            if (to <= from) {
                throw new InputException("range-from, each range-cut and range-to must rise in that order");
            }
            ranges.add(new Range(from, to));
            from = to;
        }
        return new Ranges(ranges);
    }

    /** Whether some settings define ranges. */
    public static boolean areIn(Settings settings) {
        return settings.has(RangeCuts.SETTING) || settings.has(FROM) || settings.has(TO);
    }

    /** The range that holds a level. */
    public Optional<Range> holding(double level) {
        return all.stream().filter(range -> range.contains(level)).findFirst();
    }

    /** These ranges in another unit. */
    public Ranges times(double factor) {
        return new Ranges(all.stream().map(range -> range.times(factor)).toList());
    }

    /** The levels at which one range ends and the next begins. */
    public List<Double> cuts() {
        return all.stream().skip(1).map(Range::from).toList();
    }
}
