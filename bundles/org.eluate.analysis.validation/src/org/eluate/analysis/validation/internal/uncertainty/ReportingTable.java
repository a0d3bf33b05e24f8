package org.eluate.analysis.validation.internal.uncertainty;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eluate.analysis.validation.internal.worksheet.Ranges.Range;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.table.Labels;

/** The table from which quantitation takes the U of each result. Its key and columns are a contract. */
public final class ReportingTable {
    public static final String KEY = "reporting_uncertainty";

    private final Table.Builder table = Table.builder(
            KEY,
            "Uncertainty to report with results",
            Column.of("analyte", "Analyte"),
            Column.of("from", "From"),
            Column.of("to", "Below"),
            Column.of("unit", "Unit"),
            Column.of("relative_expanded_percent", "U", "%").rounded(Rounding.UNCERTAINTY),
            Column.of("k", "k"));

    void add(String analyte, Range range, String unit, double percent, double k) {
        table.row(analyte, Double.isFinite(range.from()) ? range.from() : 0.0, range.to(), unit, percent, k);
    }

    /** Takes over the rows of another result's table; those without an analyte get the one given. */
    public void addAll(Table other, String analyte) {
        for (int row = 0; row < other.rows().size(); row++) {
            String own = other.text(row, "analyte");
            table.row(
                    own.isEmpty() ? analyte : own,
                    other.number(row, "from"),
                    other.number(row, "to"),
                    other.text(row, "unit"),
                    other.number(row, "relative_expanded_percent"),
                    other.number(row, "k"));
        }
    }

    /** Whether two rows of a table are for the same analyte, unit and level. */
    public static boolean overlaps(Table table) {
        Map<String, Double> reached = new HashMap<>();
        return IntStream.range(0, table.rows().size())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> table.number(row, "from")))
                .anyMatch(row -> {
                    Double before = reached.put(
                            Labels.folded(table.text(row, "analyte")) + " in " + table.text(row, "unit"),
                            table.number(row, "to"));
                    return before != null && !(before <= table.number(row, "from"));
                });
    }

    public Table build() {
        return table.build();
    }
}
