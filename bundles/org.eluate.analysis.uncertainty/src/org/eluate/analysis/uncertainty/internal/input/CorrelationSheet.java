package org.eluate.analysis.uncertainty.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.propagation.Correlations;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Result;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** The correlations of the inputs as the analyst gives them, a pair to a row. */
public final class CorrelationSheet {
    private static final Field FIRST = Field.text("a", "Input").alsoCalled("first", "input 1", "name 1");
    private static final Field SECOND = Field.text("b", "Other input").alsoCalled("second", "input 2", "name 2");
    private static final Field R = Field.number("r", "Correlation").alsoCalled("correlation", "coefficient");

    public static final Sheet SHEET = Sheet.of(
            Input.table("correlations", "Correlations", FIRST, SECOND, R),
            Uncertainty.CORRELATIONS,
            "Model",
            "The correlation coefficient of two inputs. A pair that is not listed is independent.",
            Map.of());

    private CorrelationSheet() {}

    public static Correlations read(Context context, List<String> names, Result.Builder result) {
        Sheet.Content content = SHEET.read(context, FIRST, SECOND);
        result.warnAll(content.warnings());
        Map<String, Integer> indices = new HashMap<>();
        names.forEach(name -> indices.put(name, indices.size()));
        Map<List<Integer>, Double> seen = new HashMap<>();
        List<Correlations.Pair> pairs = new ArrayList<>();
        for (Row row : content.rows()) {
            int first = indexOf(row, FIRST, indices);
            int second = indexOf(row, SECOND, indices);
            double r = row.number(R);
            Double earlier = seen.put(List.of(Math.min(first, second), Math.max(first, second)), r);
            if (Math.abs(r) > 1) {
                throw row.problem(R, "a correlation lies between -1 and 1, and " + row.text(R) + " does not");
            } else if (first == second && r != 1) {
                throw row.problem(R, "the correlation of an input with itself is 1");
            } else if (earlier != null && earlier != r) {
                throw row.problem(R, "an earlier row gives this pair another correlation");
            } else if (earlier == null && first != second) {
                pairs.add(new Correlations.Pair(first, second, r));
            }
        }
        try {
            return Correlations.of(pairs, names);
        } catch (InputException e) {
            throw e.in(content.rows().get(0).source());
        }
    }

    private static int indexOf(Row row, Field field, Map<String, Integer> indices) {
        Integer index = indices.get(Cells.name(row, field));
        if (index == null) {
            throw row.problem(field, "'" + row.text(field) + "' is not an input");
        }
        return index;
    }
}
