package org.eluate.core.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names of analytes, samples and groups, which are the same whatever their case, spaces and form of accents. */
public final class Labels {
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern NOT_OF_A_KEY = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern OUTER_UNDERSCORE = Pattern.compile("^_|_$");

    private Labels() {}

    /** What all the spellings of a name share, as the key of a map. */
    public static String folded(String name) {
        return tidied(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Whether two spellings are of one name. */
    public static boolean same(String one, String other) {
        return one.equals(other) || folded(one).equals(folded(other));
    }

    /** A name as part of a result's key: {@code Vitamin B2} gives {@code vitamin_b2}. */
    public static String key(String name) {
        return OUTER_UNDERSCORE
                .matcher(NOT_OF_A_KEY.matcher(folded(name)).replaceAll("_"))
                .replaceAll("");
    }

    static boolean lookAlike(String one, String other) {
        return tidied(one, Normalizer.Form.NFC).equals(tidied(other, Normalizer.Form.NFC));
    }

    private static String tidied(String name, Normalizer.Form form) {
        String visible = Normalizer.normalize(INVISIBLE.matcher(name).replaceAll(""), form);
        return SPACES.matcher(visible).replaceAll(" ").strip();
    }
}
