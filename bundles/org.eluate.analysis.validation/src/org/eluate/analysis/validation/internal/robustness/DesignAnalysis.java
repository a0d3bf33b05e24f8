package org.eluate.analysis.validation.internal.robustness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/** The runs of a two-level design, as a table that {@link RobustnessAnalysis} reads once it is filled in. */
public final class DesignAnalysis implements Analysis {
    private enum Kind {
        PLACKETT_BURMAN,
        FACTORIAL
    }

    private static final Setting<String> NAME = Setting.text("name", "Name", "");
    private static final Setting<String> LOW = Setting.text("low", "Low level", "-1");
    private static final Setting<String> HIGH = Setting.text("high", "High level", "1");
    private static final Setting<List<Settings>> FACTORS = Setting.rows("design-factor", "Factors", NAME, LOW, HIGH);
    private static final Setting<Kind> KIND = Setting.choice("design", "Design", Kind.PLACKETT_BURMAN);
    private static final Setting<Integer> SEED = Setting.integer("order-seed", "Seed of the order", 1)
            .atLeast(0)
            .help("Runs are shuffled, so that drift does not pass for an effect; 0 keeps the standard order.");
    private static final int MOST_FACTORS = 43;
    private static final int MOST_FULL_FACTORS = 8;

    @Override
    public List<Input> inputs() {
        return List.of();
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(FACTORS, KIND, SEED);
    }

    @Override
    public Result run(Context context) {
        List<Settings> factors = context.get(FACTORS);
        boolean full = context.get(KIND) == Kind.FACTORIAL;
        int most = full ? MOST_FULL_FACTORS : MOST_FACTORS;
        if (factors.isEmpty() || factors.size() > most) {
            throw new InputException(
                    "this design takes 1 to " + most + " factors, each as design-factor 'name=pH low=2.8 high=3.2'");
        }
        List<Column> columns = new ArrayList<>(List.of(Column.of("run", "Run")));
        for (Settings factor : factors) {
            String key = Labels.key(factor.get(NAME));
            if (key.isEmpty()
                    || key.equals("value")
                    || columns.stream().anyMatch(column -> column.key().equals(key))
                    || factor.get(LOW).equals(factor.get(HIGH))) {
                throw new InputException(
                        "the factor '" + factor + "' needs a name of its own and two different levels");
            }
            columns.add(Column.of(key, factor.get(NAME)));
        }
        columns.add(Column.of("value", "Result"));
        List<boolean[]> runs = new ArrayList<>(full ? factorial(factors.size()) : plackettBurman(factors.size()));
        if (context.get(SEED) > 0) {
            Collections.shuffle(runs, new Random(context.get(SEED)));
        }
        Table.Builder table = Table.builder("design", "Runs", columns);
        for (int run = 0; run < runs.size(); run++) {
            Object[] cells = new Object[columns.size()];
            cells[0] = run + 1;
            for (int i = 0; i < factors.size(); i++) {
                cells[i + 1] = factors.get(i).get(runs.get(run)[i] ? HIGH : LOW);
            }
            table.row(cells);
        }
        return Result.builder(full ? "Full factorial design" : "Plackett-Burman design")
                .value("runs", "Runs", runs.size())
                .value("spare_df", "Degrees of freedom left for error", runs.size() - 1 - factors.size())
                .add(table.build())
                .paragraph(
                        "Export the table, make the runs in this order, enter each result, and analyse it with 'robustness'.")
                .build();
    }

    private static List<boolean[]> factorial(int factors) {
        return IntStream.range(0, 1 << factors)
                .mapToObj(run -> levels(factors, factor -> (run >> factor & 1) == 1))
                .toList();
    }

    /** Paley's construction: the cyclic shifts of the squares modulo a prime of the form 4 m + 3, and a run of low levels. */
    private static List<boolean[]> plackettBurman(int factors) {
        int prime = IntStream.iterate(7, p -> p + 4)
                .filter(p -> p >= factors && Primes.isPrime(p))
                .findFirst()
                .orElseThrow();
        boolean[] square = new boolean[prime];
        IntStream.range(0, prime).forEach(i -> square[i * i % prime] = true);
        return IntStream.rangeClosed(0, prime)
                .mapToObj(run -> levels(factors, factor -> run < prime && square[Math.floorMod(factor - run, prime)]))
                .toList();
    }

    private static boolean[] levels(int factors, IntPredicate high) {
        boolean[] levels = new boolean[factors];
        IntStream.range(0, factors).forEach(factor -> levels[factor] = high.test(factor));
        return levels;
    }
}
