package org.eluate.ui.tests.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.core.AtomicFiles;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Link;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.ui.tests.support.Ui;

/** An analysis with one of everything that the generic views show. */
public class Weighing implements Analysis {
    static final String PERSPECTIVE = "org.eluate.ui.tests.perspective";
    static final Field NAME = Field.text("vial", "Vial");
    static final Field MASS = Field.number("gross", "Gross mass");
    static final Input TABLE = Input.table(
            "table", "The weighings", NAME, MASS, Field.text("remark", "Remark").optional());
    static final Setting<Double> TARE =
            Setting.number("test-tare", "Tare", 0).atLeast(0).unit("g");
    static final Setting<Double> LIMIT =
            Setting.number("test-limit", "Greatest mean", 100).in("Limits");
    static final Setting<Boolean> STALL =
            Setting.flag("test-stall", "Wait until cancelled", false).in("Limits");
    static final Setting<Double> ADD = Setting.requiredNumber("add", "Add");
    static final Setting<List<Settings>> CORRECTIONS =
            Setting.rows("test-correction", "Corrections", Setting.text("why", "Why", ""), ADD);
    static final Setting<Integer> ROW = Setting.integer("row", "Row", 1);
    static final EditAction EXCLUDE = new EditAction("exclude", "Exclude a vial", List.of(ROW));

    /** Takes a batch of tables. */
    public static final class Each extends Weighing {
        @Override
        public List<Input> inputs() {
            return List.of(TABLE.each());
        }
    }

    /** Takes no file, and fails in a way that no analysis should. */
    public static final class Bare implements Analysis {
        static final Setting<Integer> DIVISOR = Setting.integer("test-divisor", "Divisor", 4);

        @Override
        public List<Input> inputs() {
            return List.of();
        }

        @Override
        public List<Setting<?>> settings(Extensions installed) {
            return List.of(DIVISOR);
        }

        @Override
        public Result run(Context context) {
            return Result.builder("Bare")
                    .value("quotient", "Quotient", 100 / context.get(DIVISOR))
                    .build();
        }
    }

    /** Three vials of 30, 9 and 21 g, whose mean is 20 g. */
    static Job job(Path folder) {
        AtomicFiles.write(folder.resolve("vials.csv"), "vial,gross\nB10,30\nB9,9\n=1+1,21\n");
        return Job.of("test-weigh").withFile(TABLE.key(), folder.resolve("vials.csv"));
    }

    static double mean() {
        return Ui.outcome().result().number("mean");
    }

    @Override
    public List<Input> inputs() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(TARE, CORRECTIONS, LIMIT, STALL);
    }

    @Override
    public List<EditAction> editActions() {
        return List.of(EXCLUDE);
    }

    @Override
    public Result run(Context context) {
        while (context.get(STALL)) {
            context.progress().checkCancelled();
            context.progress().report("waiting", 0.5);
            java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
        }
        List<Integer> excluded = context.job().edits().stream()
                .map(edit -> edit.arguments().get(ROW))
                .toList();
        double shift = context.get(CORRECTIONS).stream()
                        .mapToDouble(row -> row.get(ADD))
                        .sum()
                - context.get(TARE);
        List<Row> rows = context.readTable(TABLE).rows();
        double[] net =
                rows.stream().mapToDouble(row -> row.number(MASS) + shift).toArray();
        double mean = IntStream.range(0, net.length)
                .filter(i -> !excluded.contains(i + 1))
                .mapToDouble(i -> net[i])
                .average()
                .orElse(Double.NaN);
        Table.Builder table = Table.builder(
                "vials", "Vials", Column.of("vial", "Vial"), Column.of("net", "Net", "g"), Column.of("flag", "Flag"));
        for (int i = 0; i < net.length; i++) {
            table.row(rows.get(i).text(NAME), net[i], excluded.contains(i + 1) ? "excluded" : "")
                    .links(List.of(new Link("Show the quotient", Job.of("test-bare"), "quotient")));
        }
        Layer points = new Layer.Points(
                "",
                Series.of(IntStream.range(0, net.length).asDoubleStream().toArray(), net),
                Style.series(0),
                List.of(),
                IntStream.range(0, net.length)
                        .mapToObj(i -> new RowRef("vials", i))
                        .toList());
        return Result.builder("Weighing")
                .value("mean", "Mean", mean, "g")
                .add(Check.atMost(
                        "limit",
                        "Mean within limit",
                        mean,
                        context.get(LIMIT),
                        "g",
                        "mean of " + net.length + " vials"))
                .add(table.build())
                .add(Plot.of(
                        "masses",
                        "Masses",
                        Axis.of("Vial", "").from(-1, 3),
                        Axis.of("Net", "g").from(0, 40),
                        List.of(points)))
                .warnAll(excluded.stream()
                        .map(row -> "Row " + row + " is excluded.")
                        .toList())
                .build();
    }
}
