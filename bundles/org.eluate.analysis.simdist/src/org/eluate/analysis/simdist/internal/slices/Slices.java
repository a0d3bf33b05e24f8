package org.eluate.analysis.simdist.internal.slices;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eluate.core.InputException;
import org.eluate.core.result.Rounding;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.stats.Quantiles;
import org.eluate.stats.Summary;

/** Cuts a trace into equal slices. They are a signal again: each value is a slice's mean, and its time is the slice's end. */
final class Slices {
    private static final int FEWEST_FOR_OFFSET = 5;
    private static final int FEWEST = 4 * FEWEST_FOR_OFFSET;
    private static final double ELUTING_SHARE = 0.005;
    private static final int FLAT_TOP_POINTS = 5;

    private Slices() {}

    /** The slices of a trace, less its offset. */
    static Signal of(Signal trace, int bunch, Consumer<String> warnings) {
        double[] points = evenlySpaced(trace, warnings);
        if (points.length / bunch < FEWEST) {
            throw new InputException("it gives only " + points.length / bunch + " slices");
        }
        double top = trace.max();
        if (count(points, top) >= FLAT_TOP_POINTS && points[points.length - 1] != top) {
            warnings.accept("is flat at its top, so the detector may have been saturated.");
        }
        double[] means = bunched(points, bunch);
        double step = trace.time().stepMin();
        int opening =
                Math.min(means.length / 2, Math.max(FEWEST_FOR_OFFSET, (int) Math.round(1 / (60 * step * bunch))));
        Summary first = Summary.of(Arrays.copyOf(means, opening));
        double offset = Arrays.stream(means, 0, opening)
                .filter(value -> Math.abs(value - first.mean()) <= first.sd())
                .average()
                .orElse(first.mean());
        if (first.max() - first.min() > ELUTING_SHARE * (top - offset) && isAboveNoise(means, first)) {
            warnings.accept("is not level in its first second, which sets its offset. Something may be eluting there.");
        }
        for (int i = 0; i < means.length; i++) {
            means[i] -= offset;
        }
        TimeAxis ends = TimeAxis.uniform(trace.time().startMin() + (bunch - 1) * step, bunch * step, means.length);
        return Signal.of(trace.name(), trace.unit(), ends, means);
    }

    private static int count(double[] points, double value) {
        int count = 0;
        for (double point : points) {
            count += point == value ? 1 : 0;
        }
        return count;
    }

    private static double[] bunched(double[] points, int bunch) {
        if (bunch == 1) {
            return points;
        }
        double[] means = new double[points.length / bunch];
        for (int i = 0; i < means.length * bunch; i++) {
            means[i / bunch] += points[i] / bunch;
        }
        return means;
    }

    // A blank's whole height may be noise, so that a share of it says nothing.
    private static boolean isAboveNoise(double[] values, Summary opening) {
        double[] steps = new double[values.length - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = Math.abs(values[i + 1] - values[i]);
        }
        return opening.max() - opening.min() > 12 * Quantiles.select(steps, steps.length / 2);
    }

    private static double[] evenlySpaced(Signal trace, Consumer<String> warnings) {
        TimeAxis time = trace.time();
        double[] values = trace.values();
        boolean even = true;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw new InputException("the trace has a gap at "
                        + Rounding.decimals(3).format(time.minutes(i)) + " min, so its area is unknown");
            }
            even &= time.isUniform()
                    || Math.abs(time.minutes(i) - time.startMin() - i * time.stepMin()) <= time.stepMin() / 2;
        }
        if (!even) {
            warnings.accept("has uneven times, and was resampled.");
            Arrays.setAll(values, i -> trace.valueAt(time.startMin() + i * time.stepMin()));
        }
        return values;
    }
}
