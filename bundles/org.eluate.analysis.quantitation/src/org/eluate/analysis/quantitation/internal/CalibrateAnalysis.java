package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.analysis.quantitation.Exclusions;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.analysis.quantitation.StandardSolutions;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.plot.Axis;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** A curve from a table of standards, and the concentrations of responses read on it. */
public final class CalibrateAnalysis implements Analysis {
    private static final Field CONCENTRATION =
            Field.number("concentration", "Concentration").alsoCalled("x");
    private static final Field RESPONSE = Field.number("response", "Response")
            .alsoCalled("y", "area", "absorbance", "signal")
            .withReplicates();
    private static final Field UNIT = Field.text("unit", "Unit").optional();
    private static final Field SAMPLE =
            Field.text("sample", "Name").alsoCalled("name").optional();
    private static final Input TABLE = Input.table("table", "The standards", CONCENTRATION, RESPONSE, UNIT, SAMPLE)
            .each();
    private static final Setting<List<Double>> UNKNOWN = Setting.numbers("unknown", "Responses to read")
            .help("A response to turn into a concentration.")
            .in("Unknowns");
    private static final Setting<Integer> REPLICATES = Setting.integer("unknown-replicates", "Measurements in each", 1)
            .atLeast(1)
            .help("How many measurements each unknown response is the mean of.")
            .in("Unknowns");

    @Override
    public List<Input> inputs() {
        return List.of(TABLE, StandardSolutions.INPUT);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> all = new ArrayList<>(CalibrationSettings.ALL);
        all.addAll(List.of(UNKNOWN, REPLICATES));
        return all;
    }

    @Override
    public List<EditAction> editActions() {
        return List.of(Exclusions.EXCLUDE);
    }

    @Override
    public Result run(Context context) {
        DataTable table = context.readTable(TABLE);
        Exclusions exclusions = new Exclusions(context.job());
        StandardSolutions solutions = new StandardSolutions(context);
        String unit = table.unit(CONCENTRATION).isEmpty()
                ? table.rows().stream()
                        .map(row -> row.text(UNIT))
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse("")
                : table.unit(CONCENTRATION);
        List<Standard> standards = table.rows().stream()
                .map(row -> standard(row, unit, exclusions, solutions))
                .toList();
        Calibration calibration = Calibration.of(
                new Calibration.Axes("", "", Axis.of("Concentration", unit), Axis.of("Response", table.unit(RESPONSE))),
                standards,
                context.settings());
        Result curve = calibration.describe();
        Result.Builder result = Result.builder(
                        "Calibration of " + context.file(TABLE).getFileName())
                .addAll(curve.parts())
                .addAll(calibration.requirements())
                .warnAll(curve.warnings())
                .warnAll(exclusions.warnings())
                .warnAll(solutions.warnings())
                .attach(new Calibration.All(List.of(calibration)));
        standards.stream()
                .filter(each -> Double.isNaN(each.y()))
                .forEach(each -> result.warn("Row " + each.row() + " is left out: " + each.exclusion() + "."));
        calibration.requirements().stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .forEach(check -> result.warn(
                        "The curve fails a requirement (" + check.label() + "), so its results are unreliable."));
        return result.add(unknowns(calibration, context, unit)).build();
    }

    private static Standard standard(Row row, String unit, Exclusions exclusions, StandardSolutions solutions) {
        double nominal = row.number(CONCENTRATION);
        if (nominal < 0) {
            throw row.problem(CONCENTRATION, "a concentration cannot be negative");
        }
        StandardSolutions.Solution solution;
        try {
            solution = solutions.find(row.text(SAMPLE), Amounts.convert(nominal, row.text(UNIT), unit), unit);
        } catch (InputException e) {
            throw e.at(row.place());
        }
        Settings identity = Exclusions.ofRow(row.ordinal());
        String reason = exclusions.reason(identity);
        boolean missing = row.isEmpty(RESPONSE) || row.isCensored(RESPONSE);
        if (missing && reason.isEmpty()) {
            reason = row.isEmpty(RESPONSE) ? "it has no response" : "its response is " + row.text(RESPONSE);
        }
        return new Standard(
                row.ordinal(),
                row.text(SAMPLE),
                identity,
                solution.concentration(),
                missing ? Double.NaN : row.number(RESPONSE),
                solution.relativeUncertainty(),
                reason,
                solution.links());
    }

    private static Table unknowns(Calibration calibration, Context context, String unit) {
        Table.Builder table = Table.builder(
                "unknowns",
                "Unknowns, ± " + num(context.get(CalibrationSettings.CONFIDENCE)) + " % confidence",
                Column.of("response", "Response", calibration.axes().y().unit()),
                Column.of("reported", "Result"),
                Column.of("concentration", "Estimate", unit)
                        .matching("half_width")
                        .asDetail(),
                Column.of("half_width", "Half-width", unit)
                        .rounded(Rounding.UNCERTAINTY)
                        .asDetail(),
                Column.of("flag", "Flag"));
        for (double response : context.get(UNKNOWN)) {
            Reading reading = calibration.read(response, context.get(REPLICATES), calibration.loq());
            table.row(
                    response,
                    reading.text(reading.halfWidth(), unit),
                    reading.value(),
                    reading.halfWidth(),
                    reading.range());
        }
        return table.build();
    }
}
