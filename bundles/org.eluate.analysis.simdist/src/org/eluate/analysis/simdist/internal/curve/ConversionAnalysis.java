package org.eluate.analysis.simdist.internal.curve;

import java.util.List;
import java.util.TreeMap;
import org.eluate.analysis.simdist.internal.curve.Conversions.Kind;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.DataTable;

/** {@code simdist-convert}: the conversions, and the product's limits, for a curve that was typed in. */
public final class ConversionAnalysis implements Analysis {
    private static final Input TABLE = Input.table(
            "table", "A distillation curve", CurveTables.POINT, CurveTables.TEMPERATURE, CurveTables.D86.optional());
    private static final Setting<Kind> KIND = Setting.choice("curve-kind", "The curve is", Kind.D2887)
            .help("The method that gave the curve.")
            .in("Report");

    @Override
    public List<Input> inputs() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(KIND, Degrees.SHOWN, Specification.PRODUCT, Specification.LIMITS, CorrelatedD86.POINTS);
    }

    @Override
    public Result run(Context context) {
        DataTable table = context.readTable(TABLE);
        Kind kind = context.get(KIND);
        Degrees scale = context.get(Degrees.SHOWN);
        Curve given = CurveTables.read(table, CurveTables.TEMPERATURE, context.settings());
        Curve measured = CurveTables.read(table, CurveTables.D86, context.settings());
        Conversions conversions = Conversions.of(kind, given);
        if (conversions.curves().isEmpty()) {
            throw table.problem("the conversions need the points at 10, 30, 50, 70 and 90 %");
        }
        Curve none = new Curve(new TreeMap<>());
        Curve d2887 = kind == Kind.D2887 ? given : none;
        CorrelatedD86 correlated = new CorrelatedD86(d2887, context.settings());
        Curve d86 = kind == Kind.D86 ? given : correlated.curve();
        CurvePlot plot = new CurvePlot(scale)
                .add(kind.name(), given, "")
                .add("D86, correlated", correlated.curve(), "d86")
                .add("D86, measured", measured, "");
        conversions.curves().forEach(each -> plot.add(each.label(), each.curve(), ""));
        Result.Builder result = Result.builder("Conversions of a " + kind.name() + " curve")
                .value("vabp_c", "Volume average boiling point", d86.vabp(), "°C")
                .addAll(Specification.judge(d2887, d86, context.settings()))
                .addAll(correlated.against(measured))
                .add(plot.build())
                .add(conversions.table(scale))
                .warnAll(conversions.warnings())
                .warnAll(correlated.warnings());
        return (kind == Kind.D2887 ? result.add(correlated.table()) : result).build();
    }
}
