package org.eluate.analysis.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;

/** Short ways to run the validation analyses and to read their results. */
final class Runs {
    private Runs() {}

    /** Runs an analysis on a table whose lines are parted by bars. */
    static Result on(Path folder, String analysis, String settings, String table, String... edits) {
        return Eluate.run(job(folder, analysis, settings, table)
                .withEdits(Stream.of(edits).map(Edit::parse).toList()));
    }

    static Job job(Path folder, String analysis, String settings, String table) {
        String name = analysis + Integer.toHexString(table.hashCode()) + ".csv";
        return Eluate.job(analysis, settings, Fixtures.write(folder, name, table.replace('|', '\n') + "\n"));
    }

    static Path save(Job job, Path folder, String name) {
        Path file = folder.resolve(name + ".job");
        JobFile.write(job, file);
        return file;
    }

    static int row(Table table, String firstCell) {
        return IntStream.range(0, table.rows().size())
                .filter(row -> table.text(row, 0).equals(firstCell))
                .findFirst()
                .orElseThrow(() -> new AssertionError("table " + table.key() + " has no row " + firstCell));
    }

    static double cell(Result result, String table, String firstCell, String column) {
        return result.table(table).number(row(result.table(table), firstCell), column);
    }

    static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> table.text(row, column))
                .toList();
    }

    static DoubleStream numbers(Table table, String column) {
        return IntStream.range(0, table.rows().size()).mapToDouble(row -> table.number(row, column));
    }

    static boolean passes(Result result, String check) {
        return result.check(check).verdict() == Verdict.PASS;
    }

    static boolean isSignificant(Result result, String test) {
        return result.table("tests")
                .text(row(result.table("tests"), test), "outcome")
                .equals("significant");
    }
}
