package org.eluate.analysis.simdist.internal.calibration;

import java.util.List;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** {@code simdist-suitability}: the checks on peaks that another program integrated. */
public final class SuitabilityAnalysis implements Analysis {
    private static final Field TIME = CalibrationSource.TIME.optional().withReplicates();
    private static final Field MASS =
            Field.number("mass_g", "Mass in the mixture").optional();
    private static final Field AREA = Field.number("area", "Area").optional();
    private static final Input TABLE =
            Input.table("table", "A row for each paraffin and run", CalibrationSource.CARBON, TIME, MASS, AREA);

    @Override
    public List<Input> inputs() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(
                Mixture.SOLVENT_MASS,
                Agreement.RESPONSE_LIMIT,
                Agreement.RESPONSE_REFERENCE,
                Agreement.RETENTION_LIMIT);
    }

    @Override
    public Result run(Context context) {
        DataTable table = context.readTable(TABLE);
        if (table.rows().isEmpty() || !table.has(TIME) && !table.has(MASS)) {
            throw table.problem("there are neither retention times nor masses to check");
        }
        Agreement agreement = new Agreement();
        for (Row row : table.rows()) {
            agreement.add(
                    CalibrationSource.carbonOf(row), positive(row, TIME), positive(row, AREA), positive(row, MASS));
        }
        Result.Builder result = Result.builder("Suitability for simulated distillation")
                .value("total_mass_g", "Mass of the mixture", agreement.totalMass(context.settings()), "g");
        agreement.report(context.settings(), result);
        return result.build();
    }

    private static double positive(Row row, Field field) {
        double value = row.optionalNumber(field).orElse(Double.NaN);
        if (value <= 0) {
            throw row.problem(field, "it must be above zero");
        }
        return value;
    }
}
