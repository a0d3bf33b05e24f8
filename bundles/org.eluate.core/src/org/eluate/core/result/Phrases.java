package org.eluate.core.result;

import java.util.Collection;
import java.util.stream.Collectors;

/** Numbers and lists as they stand in a warning or in the working of a check. */
public final class Phrases {
    private static final int MOST_LISTED = 8;

    private Phrases() {}

    /** A number with the default rounding. */
    public static String num(double value) {
        return Rounding.DEFAULT.format(value);
    }

    /** A number with the default rounding, and its unit if it has one. */
    public static String num(double value, String unit) {
        return (num(value) + " " + unit).strip();
    }

    /** The first few of some items, and how many more there are. */
    public static String some(Collection<?> items) {
        String first = items.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > MOST_LISTED ? first + " and " + (items.size() - MOST_LISTED) + " more" : first;
    }
}
