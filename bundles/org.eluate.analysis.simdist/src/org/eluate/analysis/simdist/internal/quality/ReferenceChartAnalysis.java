package org.eluate.analysis.simdist.internal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eluate.analysis.simdist.internal.curve.Curve;
import org.eluate.analysis.simdist.internal.curve.CurveTables;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.ControlLimits;
import org.eluate.stats.RunRules;

/**
 * {@code simdist-chart}: a reference oil over time. Each difference is taken as a share of the allowed one, so that all
 * points, and successive lots, share one chart.
 */
public final class ReferenceChartAnalysis implements Analysis {
    private static final Field NAME = Field.text("result", "Run").optional();
    private static final Field FOUND = Field.number("temperature_c", "Found");
    private static final Field CONSENSUS = Field.number("consensus_c", "Consensus value");
    private static final Field ALLOWED = Field.number("allowed_c", "Allowed difference");
    private static final Input TABLE = Input.table(
            "table",
            "The oil's results, oldest first, as collected from simdist.reference",
            CurveTables.POINT,
            FOUND,
            CONSENSUS,
            ALLOWED,
            NAME);
    private static final List<Double> CHARTED = List.of(Curve.IBP, 10.0, 50.0, 90.0, Curve.FBP);
    private static final double LIMIT = 100;

    @Override
    public List<Input> inputs() {
        return List.of(TABLE);
    }

    @Override
    public Result run(Context context) {
        DataTable table = context.readTable(TABLE);
        SortedMap<Double, List<Row>> byPoint = new TreeMap<>();
        table.rows()
                .forEach(row -> byPoint.computeIfAbsent(CurveTables.point(row), point -> new ArrayList<>())
                        .add(row));
        if (byPoint.isEmpty()) {
            throw table.problem("it holds no results");
        }
        Table.Builder signals = Table.builder(
                "signals",
                "Signals",
                Column.of("point", "Point"),
                Column.of("run", "Run"),
                Column.of("name", "Name"),
                Column.of("rule", "Rule"));
        List<Layer> layers = new ArrayList<>();
        List<String> current = new ArrayList<>();
        byPoint.forEach((point, rows) -> {
            double[] shares =
                    rows.stream().mapToDouble(ReferenceChartAnalysis::share).toArray();
            List<RunRules.Violation> violations =
                    RunRules.DEFAULT.violations(shares, ControlLimits.between(-LIMIT, LIMIT));
            for (RunRules.Violation each : violations) {
                signals.row(
                        Curve.label(point),
                        each.index() + 1,
                        rows.get(each.index()).text(NAME),
                        each.description());
            }
            if (violations.stream().anyMatch(each -> each.index() == shares.length - 1)) {
                current.add(Curve.label(point));
            }
            if (CHARTED.contains(point) || !violations.isEmpty() || byPoint.size() <= CHARTED.size()) {
                Series series = Series.of(
                        IntStream.rangeClosed(1, shares.length).asDoubleStream().toArray(), shares);
                Style style = Style.series(layers.size() / 2);
                layers.addAll(List.of(
                        new Layer.Line(Curve.label(point), series, style),
                        new Layer.Points(Curve.label(point), series, style)));
            }
        });
        layers.addAll(List.of(
                new Layer.Rule("Allowed", false, LIMIT, Style.ALERT),
                new Layer.Rule("", false, 0, Style.MUTED),
                new Layer.Rule("Allowed", false, -LIMIT, Style.ALERT)));
        String working = current.isEmpty()
                ? "no rule is broken at any point"
                : "a rule is broken at " + String.join(", ", current);
        return Result.builder("Reference oil chart")
                .add(Check.atMost("in_control", "The newest run is in control", current.size(), 0, "points", working))
                .add(Plot.of(
                        "chart",
                        "Difference from the consensus",
                        Axis.of("Run", ""),
                        Axis.of("Share of the allowed difference", "%"),
                        layers))
                .add(signals.build())
                .build();
    }

    private static double share(Row row) {
        if (!(row.number(ALLOWED) > 0)) {
            throw row.problem(ALLOWED, "it must be above zero");
        }
        return LIMIT * (row.number(FOUND) - row.number(CONSENSUS)) / row.number(ALLOWED);
    }
}
