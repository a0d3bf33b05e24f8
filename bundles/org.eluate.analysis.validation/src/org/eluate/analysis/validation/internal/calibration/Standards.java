package org.eluate.analysis.validation.internal.calibration;

import java.util.List;
import java.util.Optional;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.core.table.Units;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.Level;
import org.eluate.stats.regression.Model;
import org.eluate.stats.regression.Weighting;

/** The responses of calibration standards, and the curves through them. */
final class Standards {
    static final Field PORTION = Field.number("portion", "Weighed portion of the standard")
            .alsoCalled("portion_g")
            .optional();

    private static final String GROUP = "Curve";

    static final Setting<String> MODEL =
            Setting.choice("model", "Model", "linear", "quadratic").in(GROUP);
    static final Setting<Boolean> ORIGIN =
            Setting.flag("origin", "Through the origin", false).in(GROUP);
    static final Setting<Weighting> WEIGHT =
            Setting.choice("weight", "Weighting", Weighting.NONE).in(GROUP);
    static final Setting<Boolean> MEANS =
            Setting.flag("level-means", "Fit the means of the levels", false).in(GROUP);

    private static final double ROUNDING_NOISE = 1e-12;

    private final Worksheet sheet;
    private final Data data;
    private final List<Reading> readings;
    private final String concentrationUnit;
    private final double[] x;
    private final double[] y;

    Standards(Worksheet sheet, Data data, List<Row> rows) {
        this.sheet = sheet;
        this.data = data;
        concentrationUnit = data.unitOf(Fields.CONCENTRATION);
        readings = data.read(
                rows,
                Fields.RESPONSE,
                data.table().unit(Fields.RESPONSE),
                row -> row.text(Fields.CONCENTRATION),
                row -> row.number(Fields.RESPONSE));
        x = readings.stream().mapToDouble(this::x).toArray();
        y = Group.valuesOf(readings);
    }

    List<Reading> readings() {
        return readings;
    }

    List<Level> levels() {
        return Level.of(x, y);
    }

    /** The concentration, or with a weighed portion the amount in it. */
    double x(Reading reading) {
        Row row = reading.row();
        row.number(Fields.CONCENTRATION);
        double concentration = data.amount(row, Fields.CONCENTRATION, concentrationUnit);
        if (!isWeighed()) {
            return concentration;
        }
        row.number(PORTION);
        return concentration
                * data.measure(row, PORTION, "g")
                * Units.factor(concentrationUnit, "ng/g").orElse(1);
    }

    boolean isWeighed() {
        return data.table().has(PORTION);
    }

    String unit() {
        if (!isWeighed() || concentrationUnit.isEmpty()) {
            return concentrationUnit;
        }
        return Units.factor(concentrationUnit, "ng/g").isPresent() ? "ng" : concentrationUnit + " × g";
    }

    /** The curve of a model, with the weighting of the settings; empty if it would have no degrees of freedom. */
    Optional<Fit> fit(Model model) {
        List<Level> levels = levels();
        boolean means = sheet.get(MEANS);
        long usable = levels.stream()
                .filter(level -> model.hasIntercept() || level.x() != 0)
                .count();
        if (usable < model.parameters() || (means ? levels.size() : x.length) <= model.parameters()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Fit.of(
                    model,
                    means ? levels.stream().mapToDouble(Level::x).toArray() : x,
                    means ? levels.stream().mapToDouble(Level::mean).toArray() : y,
                    sheet.get(WEIGHT).weights(x, y)));
        } catch (InputException e) {
            sheet.warn("No curve can be fitted: {}.", e.problem());
            return Optional.empty();
        }
    }

    /** Whether the residuals are more than the rounding of the arithmetic. */
    static boolean scatters(Fit fit) {
        return fit.residualSd() > ROUNDING_NOISE * (Math.abs(fit.value(fit.minX())) + Math.abs(fit.value(fit.maxX())));
    }
}
