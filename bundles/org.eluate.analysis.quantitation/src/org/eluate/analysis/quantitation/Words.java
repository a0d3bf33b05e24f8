package org.eluate.analysis.quantitation;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.eluate.core.result.Rounding;

/** Numbers and names as they stand in a sentence. */
public final class Words {
    private static final int MOST_NAMED = 5;

    private Words() {}

    /** A number to five significant digits. */
    public static String num(double value) {
        return Rounding.DEFAULT.format(value);
    }

    /** A number to five significant digits, with its unit if it has one. */
    public static String num(double value, String unit) {
        return (num(value) + " " + unit).strip();
    }

    /** The first few names, and how many more there are. */
    public static String some(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
        return names.size() > MOST_NAMED ? first + " and " + (names.size() - MOST_NAMED) + " more" : first;
    }

    /** A name in the form that is the same however its letters were cased or its accents typed. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** A name as part of a key: {@code Vitamin B2} gives {@code vitamin_b2}. */
    public static String key(String name) {
        return folded(name).replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
    }
}
