package org.eluate.analysis.simdist.internal.curve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eluate.core.result.Check;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** A product's limits on its distillation curve. */
public final class Specification {
    private static final Setting<String> CURVE = Setting.choice("curve", "Curve", "d86", "d2887");
    private static final Setting<String> POINT = Setting.text("point", "Point", "");
    private static final Setting<OptionalDouble> MIN = Setting.optionalNumber("min", "At least");
    private static final Setting<OptionalDouble> MAX = Setting.optionalNumber("max", "At most");
    private static final String JET_A1 = "jet-a1";

    /** From DEF STAN 91-091. Its limits on residue and loss belong to the physical test, which a trace cannot give. */
    private static final List<Settings> JET_A1_LIMITS =
            List.of(Settings.parsePairs("point=10 max=205"), Settings.parsePairs("point=FBP max=300"));

    public static final Setting<String> PRODUCT = Setting.choice("product", "Product", "none", JET_A1)
            .help("A built-in specification, judged on the correlated D86 values.")
            .in("Specification");
    public static final Setting<List<Settings>> LIMITS = Setting.rows(
                    "product-limit", "Limits", CURVE, POINT, MIN, MAX, Degrees.OF_ROW)
            .help("A limit of the product. It replaces a built-in limit of the same point and side.")
            .in("Specification");

    private Specification() {}

    public static List<Check> judge(Curve d2887, Curve d86, Settings settings) {
        Map<String, Check> checks = new LinkedHashMap<>();
        Degrees scale = settings.get(Degrees.SHOWN);
        for (Settings limit : settings.get(PRODUCT).equals(JET_A1) ? JET_A1_LIMITS : List.<Settings>of()) {
            checks(limit, "JET A-1", d86, scale).forEach(check -> checks.put(check.key(), check));
        }
        for (Settings limit : settings.get(LIMITS)) {
            Curve curve = limit.get(CURVE).equals("d86") ? d86 : d2887;
            checks(limit, "Limit", curve, scale).forEach(check -> checks.put(check.key(), check));
        }
        return List.copyOf(checks.values());
    }

    private static List<Check> checks(Settings limit, String product, Curve curve, Degrees scale) {
        double point = Curve.point(limit.get(POINT));
        String key = limit.get(CURVE) + "_" + Curve.key(point);
        String label = product + ": " + (limit.get(CURVE).equals("d86") ? "D86 " : "D2887 ") + Curve.label(point);
        double value = scale.of(curve.at(point));
        if (Double.isNaN(value)) {
            return List.of(Check.notApplicable(key, label, "the curve has no value at this point"));
        }
        Degrees given = limit.get(Degrees.OF_ROW);
        List<Check> checks = new ArrayList<>();
        String working = "judged before rounding";
        limit.get(MIN)
                .ifPresent(min -> checks.add(Check.atLeast(
                        key + "_min", label, value, scale.of(given.toCelsius(min)), scale.symbol(), working)));
        limit.get(MAX)
                .ifPresent(max -> checks.add(Check.atMost(
                        key + "_max", label, value, scale.of(given.toCelsius(max)), scale.symbol(), working)));
        return checks;
    }
}
