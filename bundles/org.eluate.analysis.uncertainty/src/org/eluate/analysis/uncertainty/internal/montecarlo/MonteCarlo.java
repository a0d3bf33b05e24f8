package org.eluate.analysis.uncertainty.internal.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eluate.analysis.uncertainty.internal.model.Equation;
import org.eluate.analysis.uncertainty.internal.propagation.Measurement;
import org.eluate.core.InputException;
import org.eluate.core.Progress;

/**
 * Propagation of distributions (JCGM 101). The trials are cut into batches of a fixed size, each with its own random
 * stream, and joined in order, so the answer is the same on any number of threads.
 */
public final class MonteCarlo {
    public static final int MOST_TRIALS = 20_000_000;

    static final int BLOCK = 512;
    static final int BATCH = 64 * BLOCK;

    private static final int PILOT = 16 * BLOCK;
    private static final int BINS = 80;
    private static final int FEWEST_OUTSIDE = 10;
    private static final double MOST_VALUES_KEPT = 16e6;

    private final Measurement measurement;
    private final Sampler sampler;
    private final int trials;
    private final long seed;
    private final double probability;

    interface BlockConsumer {
        void accept(double[][] slots, int start, int count);
    }

    public MonteCarlo(Measurement measurement, int trials, long seed, double probability) {
        long fewest = Math.round(FEWEST_OUTSIDE / (1 - probability));
        if (trials < fewest) {
            throw new InputException(
                    "setting 'trials'", "", "a coverage interval needs at least " + fewest + " trials, not " + trials);
        }
        this.measurement = measurement;
        this.sampler = new Sampler(measurement);
        this.trials = trials;
        this.seed = seed;
        this.probability = probability;
    }

    public List<String> warnings() {
        return sampler.warnings();
    }

    /** The distribution of each output, with a histogram for one of them. */
    public List<Simulated> run(List<Equation> outputs, Equation plotted, Progress progress) {
        double tail = 1 - probability;
        return run(outputs, plotted, tail + 5 * Math.sqrt(tail / PILOT), progress);
    }

    List<Simulated> run(List<Equation> outputs, Equation plotted, double keptFraction, Progress progress) {
        // Replaying the same trials for a few outputs at a time bounds the memory, whatever the model.
        int perPass = (int) Math.max(1, Math.min(outputs.size(), MOST_VALUES_KEPT / (2 * keptFraction * trials)));
        int steps = batches() * ((outputs.size() + perPass - 1) / perPass);
        AtomicInteger done = new AtomicInteger();
        Runnable advance = () -> {
            progress.checkCancelled();
            progress.report("Monte Carlo trials", Math.min(1, (double) done.incrementAndGet() / steps));
        };
        List<Simulated> results = new ArrayList<>();
        for (int first = 0; first < outputs.size(); first += perPass) {
            results.addAll(pass(
                    outputs.subList(first, Math.min(outputs.size(), first + perPass)), plotted, keptFraction, advance));
        }
        return results;
    }

    private List<Simulated> pass(List<Equation> outputs, Equation plotted, double keptFraction, Runnable advance) {
        List<Plan> plans = plans(outputs, keptFraction);
        List<List<Tally>> batches = IntStream.range(0, batches())
                .parallel()
                .mapToObj(batch -> {
                    advance.run();
                    return tally(batch, outputs, plotted, plans);
                })
                .toList();
        List<Optional<Simulated>> results = IntStream.range(0, outputs.size())
                .parallel()
                .mapToObj(i -> Tally.summarise(
                        batches.stream().map(batch -> batch.get(i)).toList(), trials, probability))
                .toList();
        return results.stream().allMatch(Optional::isPresent)
                ? results.stream().map(Optional::orElseThrow).toList()
                : pass(outputs, plotted, 2 * keptFraction, advance);
    }

    private List<Plan> plans(List<Equation> outputs, double keptFraction) {
        double[][] pilot = new double[outputs.size()][Math.min(trials, PILOT)];
        simulate(0, pilot[0].length, (slots, start, count) -> {
            for (int i = 0; i < pilot.length; i++) {
                System.arraycopy(slots[outputs.get(i).slot()], 0, pilot[i], start, count);
            }
        });
        return Arrays.stream(pilot)
                .map(values -> Plan.from(values, keptFraction))
                .toList();
    }

    private List<Tally> tally(int batch, List<Equation> outputs, Equation plotted, List<Plan> plans) {
        List<Tally> tallies = IntStream.range(0, outputs.size())
                .mapToObj(i -> new Tally(plans.get(i), outputs.get(i).equals(plotted) ? BINS : 0))
                .toList();
        simulate(batch, Math.min(BATCH, trials - batch * BATCH), (slots, start, count) -> {
            for (int i = 0; i < tallies.size(); i++) {
                tallies.get(i).add(slots[outputs.get(i).slot()], count);
            }
        });
        return tallies;
    }

    /** Evaluates the first trials of a batch, a block at a time. */
    void simulate(int batch, int count, BlockConsumer consumer) {
        Draws draws = new Draws(seed, batch);
        double[][] slots = measurement.model().newBlock(BLOCK);
        for (int start = 0; start < count; start += BLOCK) {
            sampler.draw(draws, slots);
            measurement.model().evaluate(slots);
            consumer.accept(slots, start, Math.min(BLOCK, count - start));
        }
    }

    private int batches() {
        return (trials + BATCH - 1) / BATCH;
    }
}
