package org.eluate.analysis.gcxgc.internal.detection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.core.InputException;
import org.eluate.core.result.Rounding;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.stats.Quantiles;

/**
 * Evenly spaced samples without gaps, timed in seconds.
 *
 * @param gaps the samples that were not recorded and are interpolated
 */
public record Trace(double start, double step, double[] values, BitSet gaps) {
    static final int MOST_POINTS = 20_000_000;
    private static final int FEWEST_POINTS = 64;
    private static final double LONGEST_STEP_WITHOUT_GAP = 3;

    public static Trace of(Signal signal, List<String> warnings) {
        checkSize(signal.size());
        TimeAxis time = signal.time();
        boolean even = isEven(time);
        double step = even ? time.stepMin() : usualStep(time);
        double[] values = even ? signal.values() : resampled(signal, step);
        BitSet gaps = bridgeGaps(values);
        if (!even) {
            warnings.add("The points are unevenly spaced, and are interpolated to "
                    + Rounding.significant(4).format(1 / (60 * step)) + " Hz.");
        }
        if (!gaps.isEmpty()) {
            warnings.add(gaps.cardinality() + " points were not recorded, the first at "
                    + Rounding.decimals(3).format(time.startMin() + gaps.nextSetBit(0) * step)
                    + " min. Peaks that touch them are flagged 'gap', and their volumes are not reliable.");
        }
        return new Trace(60 * time.startMin(), 60 * step, values, gaps);
    }

    public int size() {
        return values.length;
    }

    /** Of some values, one for each sample, those that were recorded. */
    double[] recorded(double[] each) {
        return gaps.isEmpty()
                ? each
                : IntStream.range(0, each.length)
                        .filter(i -> !gaps.get(i))
                        .mapToDouble(i -> each[i])
                        .toArray();
    }

    double seconds(double position) {
        return start + position * step;
    }

    double position(double seconds) {
        return (seconds - start) / step;
    }

    public double duration() {
        return (size() - 1) * step;
    }

    private static void checkSize(double points) {
        if (points < FEWEST_POINTS || points > MOST_POINTS) {
            throw new InputException("the trace has " + Math.round(points) + " points; folding takes from "
                    + FEWEST_POINTS + " to " + MOST_POINTS);
        }
    }

    // Times that a file merely rounded stay within half a step of an even grid.
    private static boolean isEven(TimeAxis time) {
        for (int i = 0; i < time.size() && !time.isUniform(); i++) {
            if (Math.abs(time.minutes(i) - time.startMin() - i * time.stepMin()) > 0.45 * time.stepMin()) {
                return false;
            }
        }
        return true;
    }

    private static double usualStep(TimeAxis time) {
        double[] steps = new double[time.size() - 1];
        Arrays.setAll(steps, i -> time.minutes(i + 1) - time.minutes(i));
        return Quantiles.median(steps);
    }

    private static double[] resampled(Signal signal, double step) {
        TimeAxis time = signal.time();
        double count = Math.floor((time.endMin() - time.startMin()) / step) + 1;
        checkSize(count);
        double[] values = new double[(int) count];
        for (int i = 0; i < values.length; i++) {
            double minutes = time.startMin() + i * step;
            int before = Math.min(time.size() - 2, (int) time.position(minutes));
            boolean gap = time.minutes(before + 1) - time.minutes(before) > LONGEST_STEP_WITHOUT_GAP * step;
            values[i] = gap ? Double.NaN : signal.valueAt(minutes);
        }
        return values;
    }

    private static BitSet bridgeGaps(double[] values) {
        BitSet gaps = new BitSet();
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                gaps.set(i);
            }
        }
        if (gaps.cardinality() > values.length - FEWEST_POINTS) {
            throw new InputException("the trace has almost no recorded points");
        }
        int from = gaps.nextSetBit(0);
        while (from >= 0) {
            int to = gaps.nextClearBit(from);
            double left = values[from > 0 ? from - 1 : to];
            double right = to < values.length ? values[to] : left;
            for (int i = from; i < to; i++) {
                values[i] = left + (right - left) * (i - from + 1) / (to - from + 1);
            }
            from = gaps.nextSetBit(to);
        }
        return gaps;
    }
}
