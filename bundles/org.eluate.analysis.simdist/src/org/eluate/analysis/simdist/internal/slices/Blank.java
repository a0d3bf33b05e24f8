package org.eluate.analysis.simdist.internal.slices;

import java.util.function.Consumer;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.core.InputException;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** Lays a blank's slices over a sample's. */
final class Blank {
    /** Two runs of one method may differ by a point or two in length. */
    private static final double SPARE_SLICES = 2.5;

    private Blank() {}

    static double[] under(Signal sample, Signal blank, Settings settings, Consumer<String> warnings) {
        if (!sample.unit().isEmpty()
                && !blank.unit().isEmpty()
                && !sample.unit().equalsIgnoreCase(blank.unit())) {
            throw new InputException("the blank is in " + blank.unit() + ", but the sample in " + sample.unit());
        }
        TimeAxis ours = sample.time();
        TimeAxis theirs = blank.time();
        double from = Math.max(
                ours.startMin(),
                settings.get(Simdist.START)
                        .orElse(settings.get(Simdist.SOLVENT_END).orElse(ours.startMin())));
        double to = Math.min(ours.endMin(), settings.get(Simdist.END).orElse(ours.endMin()));
        double spare = SPARE_SLICES * Math.max(ours.stepMin(), theirs.stepMin());
        if (theirs.startMin() > from + spare || theirs.endMin() < to - spare) {
            throw new InputException("the blank runs from " + span(theirs.startMin(), theirs.endMin())
                    + ", shorter than the sample's " + span(from, to)
                    + "; use a full blank, or set 'elution-start' and 'elution-end' within it");
        }
        boolean paired = Math.abs(ours.stepMin() - theirs.stepMin()) * ours.size() < ours.stepMin() / 2
                && Math.abs(ours.startMin() - theirs.startMin()) < ours.stepMin() * (1 - 1e-6);
        if (!paired) {
            warnings.accept("has other slice times than the sample, and was resampled.");
        }
        double[] values = new double[sample.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = paired ? blank.value(Math.min(i, blank.size() - 1)) : blank.valueAt(ours.minutes(i));
        }
        return values;
    }

    private static String span(double from, double to) {
        return Rounding.decimals(2).format(from) + " to " + Rounding.decimals(2).format(to) + " min";
    }
}
