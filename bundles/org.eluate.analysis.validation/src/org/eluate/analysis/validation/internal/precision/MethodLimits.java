package org.eluate.analysis.validation.internal.precision;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** The precision that a standard method publishes: at each point of a curve, limit = constant + slope × result. */
public final class MethodLimits {
    /** The point of a curve, such as the percent distilled. */
    public static final Field LEVEL = Field.group("level", "Level or point")
            .alsoCalled("percent", "percent_off")
            .optional();

    private static final Setting<OptionalDouble> FROM = Setting.optionalNumber("from", "From");
    private static final Setting<OptionalDouble> TO = Setting.optionalNumber("to", "To");
    private static final Setting<Double> CONSTANT = Setting.number("constant", "Constant", 0);
    private static final Setting<Double> SLOPE = Setting.number("slope", "Slope", 0);

    public static final Setting<List<Settings>> REPEATABILITY =
            rows("method-repeatability", "The method's repeatability r");
    public static final Setting<List<Settings>> REPRODUCIBILITY =
            rows("method-reproducibility", "The method's reproducibility R");

    private final List<Settings> rows;

    public MethodLimits(Worksheet sheet, Setting<List<Settings>> setting) {
        rows = sheet.get(setting);
    }

    private static Setting<List<Settings>> rows(String key, String label) {
        return Setting.rows(key, label, FROM, TO, CONSTANT, SLOPE)
                .help(label + " = constant + slope × result, at the points from and to those given, or at all.")
                .in("Limits of a standard method");
    }

    public static String levelOf(Row row) {
        return Words.plain(row.text(LEVEL));
    }

    public boolean areGiven() {
        return !rows.isEmpty();
    }

    /** The limit at a point, for a result; NaN if the method gives none there. */
    public double at(String level, double result) {
        double point = Words.numberIn(level);
        return rows.stream()
                .filter(row -> row.get(FROM).stream().allMatch(from -> point >= from))
                .filter(row -> row.get(TO).stream().allMatch(to -> point <= to))
                .mapToDouble(row -> row.get(CONSTANT) + row.get(SLOPE) * result)
                .findFirst()
                .orElse(Double.NaN);
    }
}
