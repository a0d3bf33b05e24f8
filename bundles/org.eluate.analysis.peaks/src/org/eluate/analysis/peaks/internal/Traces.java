package org.eluate.analysis.peaks.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.eluate.analysis.peaks.internal.conditioning.Holes;
import org.eluate.core.InputException;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** Arithmetic on whole signals. */
final class Traces {
    /** A blank may be short of the run by this share of it. */
    private static final double SHORTFALL = 0.01;

    private Traces() {}

    static Signal minus(Signal signal, Signal other) {
        return map(signal, i -> signal.value(i) - other.valueAt(signal.time().minutes(i)));
    }

    static Signal negated(Signal signal) {
        return map(signal, i -> -signal.value(i));
    }

    /** A trace with the gaps that the recorded one has. */
    static Signal withGapsOf(Signal recorded, Signal trace) {
        return map(
                trace,
                i -> Double.isFinite(recorded.value(
                                recorded.time().nearest(trace.time().minutes(i))))
                        ? trace.value(i)
                        : Double.NaN);
    }

    /** A blank without gaps, once it is found fit to be subtracted from a signal. */
    static Signal blankFor(Signal signal, Signal blank, List<String> warnings) {
        TimeAxis time = signal.time();
        double slack = Math.max(2 * time.stepMin(), SHORTFALL * (time.endMin() - time.startMin()));
        if (!signal.unit().isEmpty()
                && !blank.unit().isEmpty()
                && !signal.unit().equals(blank.unit())) {
            throw new InputException("the blank is in " + blank.unit() + ", but the run is in " + signal.unit());
        } else if (blank.time().startMin() > time.startMin() + slack
                || blank.time().endMin() < time.endMin() - slack) {
            throw new InputException("the blank covers " + span(blank.time()) + ", but the run covers " + span(time));
        }
        Holes holes = new Holes(blank);
        if (!holes.all().isEmpty()) {
            warnings.add("The blank has gaps, which are bridged by straight lines.");
        }
        return holes.bridged();
    }

    private static String span(TimeAxis time) {
        return Words.time(time.startMin()) + " to " + Words.time(time.endMin());
    }

    private static Signal map(Signal signal, IntToDoubleFunction value) {
        double[] values = new double[signal.size()];
        Arrays.setAll(values, value);
        return signal.withValues(values);
    }
}
