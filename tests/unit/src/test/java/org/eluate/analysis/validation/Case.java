package org.eluate.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.assertj.core.api.SoftAssertions;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Cases;
import org.eluate.testing.Fixtures;

/** A worked case from a thesis. Every quantity of its {@code expected.csv} must be given a value or be skipped by name. */
final class Case {
    private final String name;
    private final Map<String, Object> found = new HashMap<>();

    Case(String name) {
        this.name = name;
    }

    Path file(String file) {
        return Fixtures.shared("cases/" + name + "/" + file);
    }

    List<CSVRecord> rows(String file) {
        return Cases.records(file(file));
    }

    double parameter(String parameter) {
        return rows("parameters.csv").stream()
                .filter(row -> row.get(0).equals(parameter))
                .mapToDouble(row -> Double.parseDouble(row.get(1)))
                .findFirst()
                .orElseThrow();
    }

    /** Writes a table whose lines are made from the rows of one of the case's. */
    Path rewrite(String file, Path folder, String header, Function<CSVRecord, String> line) {
        return Fixtures.write(
                folder, file, rows(file).stream().map(line).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    Case put(String quantity, double value) {
        found.put(quantity, value);
        return this;
    }

    Case put(String quantity, boolean yes) {
        found.put(quantity, yes);
        return this;
    }

    /** Takes quantities from a result's values, each written {@code quantity=key}, or as one word if both are the same. */
    Case values(String prefix, Result result, String names) {
        return take(prefix, names, result::number);
    }

    /** Takes quantities from the columns of one row. */
    Case cells(String prefix, Table table, int row, String names) {
        return take(prefix, names, column -> table.number(row, column));
    }

    /** Takes quantities from the row that has a text in its first column. */
    Case cells(String prefix, Table table, String label, String names) {
        return cells(prefix, table, Runs.row(table, label), names);
    }

    Case eachRow(Table table, IntFunction<String> prefix, String names) {
        IntStream.range(0, table.rows().size()).forEach(row -> cells(prefix.apply(row), table, row, names));
        return this;
    }

    private Case take(String prefix, String names, ToDoubleFunction<String> source) {
        for (String pair : names.split(" ")) {
            String[] sides = pair.split("=");
            put(prefix + sides[0], source.applyAsDouble(sides[sides.length - 1]));
        }
        return this;
    }

    /** The first step of Grubbs's test on a group. */
    Case grubbs(String prefix, Result result, String group) {
        String names = "grubbs_g_min=g_min grubbs_g_max=g_max grubbs_critical=critical_straggler";
        return cells(prefix, result.table("grubbs"), group, names)
                .cells("", result.table("grubbs"), group, "grubbs_critical=critical_straggler");
    }

    Case cochran(Result result, Function<String, String> prefixOfRange) {
        Table steps = result.table("cochran");
        for (int row = 0; row < steps.rows().size(); row++) {
            String prefix =
                    prefixOfRange.apply(steps.text(row, "range")) + "cochran.step_" + steps.text(row, "step") + ".";
            cells(
                    prefix,
                    steps,
                    row,
                    "max_variance=largest sum_variances=sum c critical=critical_straggler critical_alpha_0.01=critical_outlier");
            put(prefix + "rejected", steps.text(row, "outcome").endsWith("excluded"));
        }
        return this;
    }

    void verify() {
        verifyExcept("");
    }

    /** Compares to six digits with what was recomputed, but for the quantities that match a pattern. */
    void verifyExcept(String skipped) {
        List<CSVRecord> expected = rows("expected.csv").stream()
                .filter(row -> !row.get("quantity").matches(".*(thesis_method|as_in_thesis).*|" + skipped))
                .toList();
        assertThat(expected).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> expected.forEach(row -> {
            String quantity = row.get("quantity");
            String recomputed = row.get("recomputed");
            Object value = found.getOrDefault(quantity, Double.NaN);
            if (value instanceof Boolean yes) {
                softly.assertThat(recomputed).as(quantity).isIn(yes ? List.of("1", "pass") : List.of("0", "fail"));
            } else {
                double wanted = recomputed.matches("pass|fail") ? Double.NaN : Double.parseDouble(recomputed);
                softly.assertThat((Double) value)
                        .as(quantity)
                        .isNotNaN()
                        .isCloseTo(wanted, within(2e-6 * Math.abs(wanted) + 1e-15));
            }
        }));
    }
}
