package org.eluate.analysis.simdist.internal.calibration;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** What is in the calibration mixture. */
public final class Mixture {
    static final String USUAL = "5-12 14-18 20 24 28 32 36 40 44";
    static final Setting<Double> CARBON = Simdist.CARBON;
    static final Setting<OptionalDouble> MASS =
            Setting.optionalNumber("mass", "Mass").unit("g").above(0);
    static final Setting<OptionalDouble> BOILING_POINT =
            Setting.optionalNumber("boiling-point", "Boiling point").unit("°C");

    public static final Setting<String> CARBONS = Setting.text("mixture", "Carbon numbers", "")
            .help("The n-paraffins in the calibration run, as in '6-10 12-20'. If empty: " + USUAL + ".")
            .in("Calibration mixture");
    public static final Setting<List<Settings>> COMPONENTS = Setting.rows(
                    "paraffin", "Masses and boiling points", CARBON, MASS, BOILING_POINT)
            .help("A paraffin's mass in the mixture, and its boiling point if not the built-in one.")
            .in("Calibration mixture");
    static final Setting<OptionalDouble> SOLVENT_MASS = Setting.optionalNumber("solvent-mass", "Solvent")
            .unit("g")
            .atLeast(0)
            .help("The mass of solvent in the mixture, for the mass percentages.")
            .in("Calibration mixture");

    private static final Pattern RANGE = Pattern.compile("(?i)(?:n-?)?c?(\\d{1,3})(?:\\.0*)?(?:[-–]c?(\\d{1,3}))?");
    private static final int HEAVIEST = 120;

    private Mixture() {}

    static SortedSet<Integer> parse(String list) {
        SortedSet<Integer> carbons = new TreeSet<>();
        for (String item : list.strip().replaceAll("\\s*([-–])\\s*", "$1").split("[\\s,;]+")) {
            Matcher range = RANGE.matcher(item);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < 1 || last < first || last > HEAVIEST) {
                throw new InputException(
                        "'" + item + "' is not a carbon number from 1 to " + HEAVIEST + ", or a range of them");
            }
            for (int carbon = first; carbon <= last; carbon++) {
                carbons.add(carbon);
            }
        }
        return carbons;
    }

    static int carbonOf(Settings row) {
        double carbon = row.get(CARBON);
        if (carbon != Math.rint(carbon)) {
            throw new InputException(carbon + " is not a carbon number");
        }
        return (int) carbon;
    }

    static double massOf(int carbon, Settings settings) {
        return settings.get(COMPONENTS).stream()
                .filter(row -> carbonOf(row) == carbon)
                .flatMapToDouble(row -> row.get(MASS).stream())
                .findFirst()
                .orElse(Double.NaN);
    }
}
