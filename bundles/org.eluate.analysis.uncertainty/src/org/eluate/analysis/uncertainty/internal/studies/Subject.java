package org.eluate.analysis.uncertainty.internal.studies;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.analysis.uncertainty.internal.input.Cells;
import org.eluate.analysis.uncertainty.internal.propagation.Coverage;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Labels;
import org.eluate.core.table.Row;

/**
 * The measurand that a study's relative uncertainty is applied to.
 *
 * @param names by which a study's rows may call it; empty if it has none
 * @param value empty without a model; a study then takes its own mean
 */
public record Subject(List<String> names, OptionalDouble value, Coverage coverage) {
    static final Field COMPONENT =
            Field.group("component", "Component").optional().alsoCalled("analyte", "measurand", "compound");
    static final Field VALUE = Field.number("value", "Result").alsoCalled("result", "response");

    /** The rows of a study that are about this measurand and hold a result. */
    List<Row> rowsOf(DataTable study) {
        List<Row> rows =
                study.rows().stream().filter(row -> !row.isEmpty(VALUE)).toList();
        List<String> components = List.copyOf(Cells.groupedBy(rows, COMPONENT).keySet());
        if (names.isEmpty() && components.size() > 1) {
            throw study.problem("it covers " + String.join(", ", components) + "; name one as the measurand");
        } else if (names.isEmpty() || components.equals(List.of(""))) {
            return rows;
        }
        return rows.stream()
                .filter(row -> names.stream().anyMatch(name -> Labels.same(name, Cells.name(row, COMPONENT))))
                .toList();
    }

    /** Why there are too few rows. */
    String lacks(String what) {
        return "too few " + what + (names.isEmpty() ? "" : " for " + String.join(" or ", names));
    }
}
