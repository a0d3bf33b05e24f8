package org.eluate.analysis.uncertainty.internal.gas;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.eluate.analysis.uncertainty.internal.input.Cells;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Labels;
import org.eluate.core.table.Row;

/** A component of the certified mixture, in mol %. */
record Component(String name, double certified, double u, OptionalDouble rtMin) {
    private static final int MOST = 100;

    static final Field NAME = Field.text("component", "Component").alsoCalled("name", "analyte", "compound");
    static final Field RT = Field.minutes("rt_min", "Retention time").optional();
    private static final Field CERTIFIED = Field.number("certified", "Certified mol %")
            .alsoCalled("certified_percent", "certified value", "mol %", "concentration", "value");

    static final Input CERTIFICATE = Input.table(
            "certificate",
            "Certificate of the mixture, in mol %",
            NAME,
            CERTIFIED,
            Cells.EXPANDED,
            Cells.K,
            Cells.U,
            RT);
    static final Setting<OptionalDouble> K = Setting.optionalNumber("certificate-k", "Certificate's k")
            .atLeast(1)
            .in("Natural gas")
            .help("The coverage factor of the certificate's expanded uncertainties, if its table has no column k.");

    static List<Component> read(Context context) {
        DataTable table = context.readTable(CERTIFICATE);
        if (table.rows().size() < 2 || table.rows().size() > MOST) {
            throw table.problem("a mixture needs from 2 to " + MOST + " components, not "
                    + table.rows().size());
        }
        List<Component> components = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Row row : table.rows()) {
            if (!seen.add(Labels.folded(Cells.name(row, NAME)))) {
                throw row.problem(NAME, "'" + row.text(NAME) + "' is listed twice");
            }
            double certified = Cells.positive(row, CERTIFIED);
            double u = uncertainty(inMolePercent(table, row), context.get(K));
            if (u > certified / 2) {
                throw row.problem(
                        Cells.EXPANDED,
                        "the uncertainty is as large as the value; give it in mol %, or head its column (% rel)");
            }
            components.add(new Component(row.text(NAME), certified, u, row.optionalNumber(RT)));
        }
        double sum = components.stream().mapToDouble(Component::certified).sum();
        if (sum < 2 || sum > 102) {
            throw table.problem("the certified values add up to " + num(sum) + "; they must be in mol %");
        }
        return components;
    }

    private static Row inMolePercent(DataTable table, Row given) {
        Row row = given;
        for (Field field : List.of(Cells.U, Cells.EXPANDED)) {
            String unit = Cells.unit(table, field);
            row = Cells.absolute(row, field, unit.equals(table.unit(CERTIFIED)) ? "" : unit, CERTIFIED, "%");
        }
        return row;
    }

    private static double uncertainty(Row given, OptionalDouble k) {
        boolean lacksK = !given.isEmpty(Cells.EXPANDED) && given.isEmpty(Cells.K);
        if (lacksK && k.isEmpty()) {
            throw given.problem(
                    Cells.K,
                    "the certificate's coverage factor is needed, in this column or as the setting certificate-k");
        }
        return Cells.standardUncertainty(lacksK ? Cells.with(given, Cells.K, k.getAsDouble()) : given)
                .orElseThrow(() -> given.problem(
                        Cells.EXPANDED, "the certified value needs its uncertainty: expanded with k, or u"));
    }
}
