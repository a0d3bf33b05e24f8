package org.eluate.analysis.simdist.internal.curve;

import java.util.TreeMap;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** Reads curves that were typed in. */
public final class CurveTables {
    public static final Field POINT = Field.text("percent", "Percent off, IBP or FBP")
            .alsoCalled("percent_off", "point", "% off", "off", "recovered", "%");
    public static final Field TEMPERATURE = Field.number("temperature", "Temperature")
            .alsoCalled("temperatura", "boiling_point", "d2887", "t", "value");
    public static final Field D86 =
            Field.number("d86", "Measured D86").alsoCalled("d86_measured", "measured_d86", "measured");

    private CurveTables() {}

    public static double point(Row row) {
        try {
            return Curve.point(row.text(POINT));
        } catch (InputException e) {
            throw row.problem(POINT, e.problem());
        }
    }

    public static Degrees scaleOf(DataTable table, Field column, Settings settings) {
        String unit = table.unit(column);
        return unit.isEmpty()
                ? settings.get(Degrees.SHOWN)
                : Degrees.named(unit).orElseThrow(() -> table.problem("'" + unit + "' is not °C, °F or K"));
    }

    /** The curve in one column; a row that leaves it empty is passed over. */
    public static Curve read(DataTable table, Field column, Settings settings) {
        Degrees scale = scaleOf(table, column, settings);
        TreeMap<Double, Double> celsius = new TreeMap<>();
        for (Row row : table.rows()) {
            if (!row.isEmpty(column) && celsius.put(point(row), scale.toCelsius(row.number(column))) != null) {
                throw row.problem(POINT, Curve.label(point(row)) + " is given twice");
            }
        }
        Curve curve = new Curve(celsius);
        if (!curve.neverFalls()) {
            throw table.problem("the temperatures in '" + column.key() + "' must rise with the percentage");
        }
        return curve;
    }
}
