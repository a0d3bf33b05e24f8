package org.eluate.analysis.uncertainty.internal.montecarlo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.uncertainty.internal.model.Interval;

/** What one batch of trials leaves of one output. */
final class Tally {
    private final Plan plan;
    private final Tail lower = new Tail();
    private final Tail upper = new Tail();
    private final long[] bins;
    private double sum;
    private double squares;
    private int undefined;

    Tally(Plan plan, int bins) {
        this.plan = plan;
        this.bins = new long[bins];
    }

    void add(double[] values, int count) {
        double centre = plan.centre();
        double blockSum = 0;
        double blockSquares = 0;
        for (int i = 0; i < count; i++) {
            double deviation = values[i] - centre;
            blockSum += deviation;
            blockSquares += deviation * deviation;
        }
        sum += blockSum;
        squares += blockSquares;
        if (!Double.isFinite(blockSquares)) {
            undefined += (int) Arrays.stream(values, 0, count)
                    .filter(value -> !Double.isFinite(value))
                    .count();
        }
        lower.keep(values, count, 1, plan.middle().low());
        upper.keep(values, count, -1, -plan.middle().high());
        if (bins.length > 0) {
            bin(values, count);
        }
    }

    private void bin(double[] values, int count) {
        double start = plan.shown().low();
        double scale = bins.length / (plan.shown().high() - start);
        for (int i = 0; i < count; i++) {
            double position = (values[i] - start) * scale;
            if (position >= 0 && position < bins.length) {
                bins[(int) position]++;
            }
        }
    }

    /** Joins the batches in their order; empty if the plan kept too little of a tail. */
    static Optional<Simulated> summarise(List<Tally> batches, int trials, double probability) {
        Plan plan = batches.get(0).plan;
        long[] bins = new long[batches.get(0).bins.length];
        double sum = 0;
        double squares = 0;
        int undefined = 0;
        for (Tally batch : batches) {
            sum += batch.sum;
            squares += batch.squares;
            undefined += batch.undefined;
            Arrays.setAll(bins, i -> bins[i] + batch.bins[i]);
        }
        if (!Double.isFinite(squares)) {
            return Optional.of(Simulated.failed(trials, undefined));
        }
        int outside = trials - (int) (probability * trials + 0.5);
        double[] least = Tail.least(
                batches.stream().map(batch -> batch.lower).toList(),
                outside,
                plan.middle().low());
        double[] negated = Tail.least(
                batches.stream().map(batch -> batch.upper).toList(),
                outside,
                -plan.middle().high());
        if (least.length < outside || negated.length < outside) {
            return Optional.empty();
        }
        Candidates intervals = new Candidates(least, negated);
        return Optional.of(new Simulated(
                trials,
                0,
                plan.centre() + sum / trials,
                Math.sqrt(Math.max(0, squares - sum * sum / trials) / (trials - 1)),
                intervals.symmetric(),
                intervals.shortest(),
                intervals.standardError(),
                new Simulated.Histogram(plan.shown(), bins)));
    }

    /** Every coverage interval that the sorted trials allow (JCGM 101, 7.7), from the least and the negated greatest. */
    private record Candidates(double[] least, double[] negatedGreatest) {
        Interval startingAt(int rank) {
            return new Interval(least[rank], 0 - negatedGreatest[least.length - 1 - rank]);
        }

        Interval symmetric() {
            return startingAt((least.length - 1) / 2);
        }

        Interval shortest() {
            int best = 0;
            for (int rank = 1; rank < least.length; rank++) {
                best = startingAt(rank).halfWidth() < startingAt(best).halfWidth() ? rank : best;
            }
            return startingAt(best);
        }

        // The count of trials beyond a quantile scatters by its square root, and the end with it.
        double standardError() {
            int middle = (least.length - 1) / 2;
            int scatter = Math.min(middle, (int) Math.ceil(Math.sqrt(middle)));
            Interval before = startingAt(middle - scatter);
            Interval after = startingAt(middle + scatter);
            return Math.max(after.low() - before.low(), after.high() - before.high()) / 2;
        }
    }
}
