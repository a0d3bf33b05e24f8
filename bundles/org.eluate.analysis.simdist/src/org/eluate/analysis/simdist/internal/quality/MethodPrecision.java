package org.eluate.analysis.simdist.internal.quality;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.analysis.simdist.internal.curve.Curve;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** The largest acceptable differences between two D2887 results, in °C. NaN where the method states none. */
record MethodPrecision(double repeatability, double reproducibility, String note) {
    private static final Setting<String> POINT = Setting.text("point", "Point", "");
    private static final Setting<OptionalDouble> REPEATABILITY =
            Setting.optionalNumber("repeatability", "r").unit("°C").above(0);
    private static final Setting<OptionalDouble> REPRODUCIBILITY =
            Setting.optionalNumber("reproducibility", "R").unit("°C").above(0);

    static final Setting<List<Settings>> OWN = Setting.rows(
                    "precision-limit", "Own limits", POINT, REPEATABILITY, REPRODUCIBILITY)
            .help("Limits for a point, instead of the built-in ones.");

    static MethodPrecision at(double point, double celsius, Settings settings) {
        MethodPrecision usual = builtIn(point, celsius);
        for (Settings row : settings.get(OWN)) {
            if (Curve.point(row.get(POINT)) == point) {
                return new MethodPrecision(
                        row.get(REPEATABILITY).orElse(usual.repeatability),
                        row.get(REPRODUCIBILITY).orElse(usual.reproducibility),
                        "own limit");
            }
        }
        return usual;
    }

    private static MethodPrecision builtIn(double point, double x) {
        if (point == Curve.IBP) {
            // Limits in proportion to the level mean nothing at or below 0 °C.
            return x > 0 ? new MethodPrecision(0.011 * x, 0.066 * x, "") : none();
        } else if (point == 5) {
            return new MethodPrecision(0.0032 * (x + 100), 0.015 * (x + 100), "");
        } else if (point >= 10 && point < 30) {
            return new MethodPrecision(0.8, 0.015 * (x + 100), borrowed(point > 20, 20));
        } else if (point >= 30 && point < 40) {
            return new MethodPrecision(0.8, 0.013 * (x + 100), borrowed(point > 30, 30));
        } else if (point >= 40 && point < 50) {
            return new MethodPrecision(0.8, 4.3, borrowed(point > 40, 40));
        } else if (point >= 50 && point <= 90) {
            return new MethodPrecision(1.0, 4.3, "");
        } else if (point == 95) {
            return new MethodPrecision(1.2, 5.0, "");
        }
        return point == Curve.FBP ? new MethodPrecision(3.2, 11.8, "") : none();
    }

    private static MethodPrecision none() {
        return new MethodPrecision(Double.NaN, Double.NaN, "no limit");
    }

    private static String borrowed(boolean isBorrowed, int from) {
        return isBorrowed ? "limit borrowed from " + from + " %" : "";
    }
}
