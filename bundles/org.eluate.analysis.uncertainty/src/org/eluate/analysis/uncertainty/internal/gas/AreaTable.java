package org.eluate.analysis.uncertainty.internal.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eluate.analysis.uncertainty.internal.input.Cells;
import org.eluate.core.analysis.Input;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Labels;
import org.eluate.core.table.Row;

/** Peak areas that were integrated elsewhere: a row for each component, repeated for each injection. */
final class AreaTable {
    private static final Field STANDARD = Field.number("standard_area", "Area in the mixture")
            .alsoCalled("standard", "reference area", "mixture area");
    private static final Field SAMPLE =
            Field.number("sample_area", "Area in the sample").alsoCalled("sample");
    private static final Field U_STANDARD =
            Field.number("u_standard_area", "Its standard uncertainty").optional();
    private static final Field U_SAMPLE =
            Field.number("u_sample_area", "Its standard uncertainty").optional();

    static final Input INPUT = Input.table(
                    "areas", "Peak areas", Component.NAME, STANDARD, SAMPLE, U_STANDARD, U_SAMPLE)
            .optional();

    private AreaTable() {}

    static List<Areas.Pair> read(DataTable table, List<Component> components) {
        for (Row row : table.rows()) {
            if (components.stream()
                    .noneMatch(component -> Labels.same(component.name(), Cells.name(row, Component.NAME)))) {
                throw row.problem(Component.NAME, "'" + row.text(Component.NAME) + "' is not in the certificate");
            }
        }
        List<Areas.Pair> pairs = new ArrayList<>();
        for (Component component : components) {
            List<Row> rows = table.rows().stream()
                    .filter(row -> Labels.same(row.text(Component.NAME), component.name()))
                    .toList();
            pairs.add(new Areas.Pair(
                    areas(table, component, rows, STANDARD, U_STANDARD),
                    areas(table, component, rows, SAMPLE, U_SAMPLE)));
        }
        return pairs;
    }

    private static Areas areas(DataTable table, Component component, List<Row> all, Field area, Field u) {
        List<Row> rows = all.stream().filter(row -> !row.isEmpty(area)).toList();
        if (rows.isEmpty()) {
            throw table.problem(
                    component.name() + " has no " + area.key() + (area == SAMPLE ? "; write 0 if it is absent" : ""));
        }
        for (Row row : rows) {
            if (rows.size() > 1 && !row.isEmpty(u)) {
                throw row.problem(
                        u, "replicate injections give their own uncertainty; state one only for a single area");
            }
        }
        Row first = Cells.absolute(rows.get(0), u, Cells.unit(table, u), area, table.unit(area));
        return new Areas(
                rows.stream()
                        .mapToDouble(row -> area == SAMPLE ? Cells.notNegative(row, area) : Cells.positive(row, area))
                        .toArray(),
                first.isEmpty(u) ? OptionalDouble.empty() : OptionalDouble.of(Cells.notNegative(first, u)),
                List.of());
    }
}
