package org.eluate.analysis.peaks.internal;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** Retention indices between the times of n-alkanes. There are none outside them. */
final class RetentionIndex {
    enum Kind {
        /** Of van den Dool and Kratz: linear in time. */
        PROGRAMMED,
        /** Of Kovats: linear in the logarithm of the time past the dead time. */
        ISOTHERMAL
    }

    static final Setting<Double> CARBONS =
            Setting.requiredNumber("carbons", "Carbons").atLeast(1).atMost(200);
    static final Setting<Double> TIME = Setting.requiredNumber("rt", "Time").unit("min");

    static final Setting<List<Settings>> ALKANES = Setting.rows("alkane", "n-Alkanes", CARBONS, TIME)
            .help("The time of an n-alkane, for retention indices.")
            .in(IntegrationSettings.FIGURES);

    static final Setting<Kind> KIND = Setting.choice("index-kind", "Retention index", Kind.PROGRAMMED)
            .help("Van den Dool and Kratz for a temperature programme, Kovats for an isothermal run.")
            .in(IntegrationSettings.FIGURES);

    private final OptionalDouble deadTime;
    private final double[] places;
    private final double[] indices;

    RetentionIndex(Settings settings) {
        List<Settings> alkanes = settings.get(ALKANES).stream()
                .sorted(Comparator.comparing(row -> row.get(CARBONS)))
                .toList();
        boolean kovats = settings.get(KIND) == Kind.ISOTHERMAL && !alkanes.isEmpty();
        deadTime = kovats ? settings.get(IntegrationSettings.DEAD_TIME) : OptionalDouble.empty();
        if (kovats && deadTime.isEmpty()) {
            throw new InputException("Kovats indices need the setting 'dead-time'");
        } else if (alkanes.size() == 1) {
            throw new InputException("retention indices need at least two n-alkanes");
        }
        places = alkanes.stream().mapToDouble(row -> place(row.get(TIME))).toArray();
        indices = alkanes.stream().mapToDouble(row -> 100 * row.get(CARBONS)).toArray();
        for (int i = 1; i < places.length; i++) {
            if (!(places[i] > places[i - 1] && indices[i] > indices[i - 1] && Double.isFinite(places[i - 1]))) {
                throw new InputException("the n-alkane '" + alkanes.get(i) + "' must come after '" + alkanes.get(i - 1)
                        + "', and both after the dead time");
            }
        }
    }

    double at(double minutes) {
        double place = place(minutes);
        // An alkane's own peak lies a hair outside its rounded time.
        double slack = places.length == 0 ? 0 : 1e-3 * (places[1] - places[0]);
        boolean within = places.length > 0 && place >= places[0] - slack && place <= places[places.length - 1] + slack;
        return within ? Sorted.interpolate(places, indices, place) : Double.NaN;
    }

    /** A time on the scale on which the indices are linear. */
    double place(double minutes) {
        return deadTime.isPresent() ? Math.log(minutes - deadTime.getAsDouble()) : minutes;
    }
}
