package org.eluate.analysis.uncertainty;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;
import org.eluate.testing.Cases;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;

/** Short ways to run a budget and to read it. */
final class Results {
    private Results() {}

    /** A job whose inputs are typed rows, such as {@code name=a value=1 u=0.1}, parted by semicolons. */
    static Job job(String inputs, String settings, String... equations) {
        Settings all = Settings.parsePairs(settings)
                .withTexts(Uncertainty.QUANTITIES, List.of(inputs.split(";")))
                .with(Uncertainty.MODEL, List.of(equations));
        return Job.of(Uncertainty.ANALYSIS).withSettings(all);
    }

    static Result run(String inputs, String settings, String... equations) {
        return Eluate.run(job(inputs, settings, equations));
    }

    static double cell(Result result, String tableKey, String row, String column) {
        Table table = result.table(tableKey);
        return table.number(rowOf(table, row), column);
    }

    static double output(Result result, String name, String column) {
        return cell(result, Uncertainty.OUTPUTS, name, column);
    }

    static double approach(Result result, Approach approach, String column) {
        return cell(result, Uncertainty.APPROACHES, approach.label(), column);
    }

    static int rowOf(Table table, String name) {
        return IntStream.range(0, table.rows().size())
                .filter(row -> table.text(row, 0).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(table.key() + " has no row " + name));
    }

    /** The recomputed values of a published case, by quantity. */
    static Map<String, Double> recomputed(String folder) {
        return Cases.rows(Fixtures.shared(folder + "/expected.csv")).stream()
                .collect(Collectors.toMap(cells -> cells[0], cells -> Double.valueOf(cells[2])));
    }
}
