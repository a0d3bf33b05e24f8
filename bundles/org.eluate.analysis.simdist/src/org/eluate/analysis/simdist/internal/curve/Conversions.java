package org.eluate.analysis.simdist.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;

/** One curve by every Riazi-Daubert and API conversion that starts from its kind. */
public record Conversions(List<Converted> curves) {
    public enum Kind {
        D2887,
        D86,
        TBP
    }

    public record Converted(String key, String label, Curve curve, boolean valid) {}

    public static Conversions of(Kind kind, Curve curve) {
        List<Converted> all = switch (kind) {
            case D2887 ->
                List.of(
                        new Converted("d86_riazi", "D86, Riazi-Daubert", RiaziDaubert.d2887ToD86(curve), true),
                        byApi("d86_api", "D86", ApiProcedure.D2887_TO_D86, curve),
                        byApi("tbp_api", "TBP", ApiProcedure.D2887_TO_TBP, curve));
            case D86 ->
                List.of(
                        new Converted("tbp_riazi", "TBP, Riazi-Daubert", RiaziDaubert.d86ToTbp(curve), true),
                        byApi("tbp_api", "TBP", ApiProcedure.D86_TO_TBP, curve));
            case TBP -> List.of(new Converted("d86_riazi", "D86, Riazi-Daubert", RiaziDaubert.tbpToD86(curve), true));
        };
        return new Conversions(
                all.stream().filter(each -> !each.curve().isEmpty()).toList());
    }

    private static Converted byApi(String key, String target, ApiProcedure procedure, Curve curve) {
        return new Converted(
                key, target + ", " + procedure.name(), procedure.convert(curve), procedure.isValidFor(curve));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Converted each : curves) {
            if (!each.valid()) {
                warnings.add("The 50 % point is outside the range for which '" + each.label() + "' was fitted.");
            } else if (!each.curve().neverFalls()) {
                warnings.add(
                        "The curve '" + each.label() + "' does not rise throughout, so it does not suit this sample.");
            }
        }
        return warnings;
    }

    public Table table(Degrees scale) {
        List<Column> columns =
                new ArrayList<>(List.of(Column.of("percent", "Off", "%").asDetail(), Column.of("point", "Point")));
        TreeSet<Double> points = new TreeSet<>();
        for (Converted each : curves) {
            columns.add(Column.of(each.key() + "_c", each.label(), "°C").asDetail());
            columns.add(Column.of(each.key(), each.label(), scale.symbol()).rounded(Rounding.decimals(1)));
            points.addAll(each.curve().points());
        }
        Table.Builder table = Table.builder("conversions", "Conversions", columns);
        for (double point : points) {
            List<Object> row = new ArrayList<>(List.of(point, Curve.label(point)));
            curves.forEach(each -> row.addAll(
                    List.of(each.curve().at(point), scale.of(each.curve().at(point)))));
            table.row(row.toArray());
        }
        return table.build();
    }
}
