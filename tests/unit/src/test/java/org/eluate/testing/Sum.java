package org.eluate.testing;

import java.util.List;
import org.eluate.contracts.Bench;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.report.html.internal.HtmlReport;
import org.eluate.runtime.Engine;

/** An analysis whose answers can be worked out in the head, for testing what is around analyses. */
public record Sum(double bias) implements Analysis {
    public static final Engine ENGINE = biased(0);

    private static final Field VALUE = Field.number("value", "Value");
    private static final Input TABLE = Input.table("table", "Numbers", VALUE).each();
    private static final Setting<Double> FACTOR =
            Setting.number("factor", "Factor", 1).above(0).help("100 % is 1.");
    private static final Setting<Boolean> SIGNED = Setting.flag("signed", "Keep signs", true);
    private static final Setting<Integer> ROW = Setting.integer("row", "Row", 1);

    /** An engine whose sums are off by some amount, as another version's might be. */
    public static Engine biased(double bias) {
        return Bench.engine(Bench.plugin("sum", new Sum(bias)), Bench.plugin("html", new HtmlReport()));
    }

    @Override
    public List<Input> inputs() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(FACTOR, SIGNED);
    }

    @Override
    public List<EditAction> editActions() {
        return List.of(new EditAction("exclude", "Exclude a row", List.of(ROW)));
    }

    @Override
    public Result run(Context context) {
        Table.Builder terms =
                Table.builder("terms", "Terms", Column.of("row", "Row"), Column.of("value", "Value", "g"));
        double sum = bias;
        for (Row row : context.readTable(TABLE).rows()) {
            if (context.job().edits().stream()
                    .noneMatch(edit -> edit.arguments().get(ROW) == row.ordinal())) {
                sum += context.get(FACTOR) * (context.get(SIGNED) ? row.number(VALUE) : Math.abs(row.number(VALUE)));
                terms.row(row.ordinal(), row.number(VALUE));
            }
        }
        return Result.builder("Sum")
                .value("sum", "Sum", sum, "g")
                .add(terms.build())
                .add(Check.atMost("limit", "Limit", sum, 100, "g", "the sum"))
                .build();
    }
}
