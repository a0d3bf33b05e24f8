package org.eluate.analysis.gcxgc.internal;

import java.util.List;
import java.util.Optional;
import org.eluate.analysis.gcxgc.internal.detection.Detection;
import org.eluate.analysis.gcxgc.internal.detection.PeriodEstimate;
import org.eluate.analysis.gcxgc.internal.detection.Robust;
import org.eluate.analysis.gcxgc.internal.detection.Spot;
import org.eluate.analysis.gcxgc.internal.detection.Trace;
import org.eluate.core.result.Check;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Verdict;

/** Judges a period by whether the slices follow one another at it. */
final class PeriodFit {
    private static final String KEY = "period_fit";
    private static final String LABEL = "The period fits the run";
    private static final double LEAST_REPEATING = 0.6;
    // In standard deviations of a slice. An oven moves slices earlier, by up to about this much, and never later.
    private static final double MOST_EARLIER = 1.5;
    private static final double MOST_LATER = 0.25;

    private PeriodFit() {}

    static Check check(Detection detection, Trace trace, double period, List<String> warnings) {
        boolean fewSlices = Double.isNaN(detection.repeating());
        if (fewSlices && detection.spots().isEmpty()) {
            return Check.notApplicable(KEY, LABEL, "The run has no peaks to judge by.");
        }
        String problem = problem(detection, trace, period);
        if (fewSlices && problem.isEmpty()) {
            return Check.notApplicable(KEY, LABEL, "The run has too few tall slices to judge by.");
        }
        if (!problem.isEmpty()) {
            warnings.add("A period of " + Timing.seconds(period) + " does not fit this run: " + problem);
        }
        String working = problem.isEmpty()
                ? "Of the tall slices, this share comes again one period later. They move by "
                        + milliseconds(detection.drift()) + " in a modulation."
                : "It does not: " + problem;
        return new Check(
                KEY,
                LABEL,
                100 * detection.repeating(),
                "%",
                "≥ 60 %, no tilt",
                Verdict.of(problem.isEmpty()),
                working);
    }

    private static String problem(Detection detection, Trace trace, double period) {
        double sigma = Robust.median(detection.spots(), Spot::sigma2);
        double drift = detection.drift();
        boolean repeats = detection.repeating() >= LEAST_REPEATING;
        // The autocorrelation costs as much as all the rest, and is asked only when the slices raise a doubt.
        if (!repeats || detection.repeatingSooner() >= LEAST_REPEATING || Math.abs(drift) > MOST_EARLIER * sigma) {
            Optional<PeriodEstimate> estimate = PeriodEstimate.of(trace);
            if (estimate.isPresent() && Math.abs(estimate.get().repeat() - period) > Math.max(0.02 * period, sigma)) {
                return "the trace repeats every "
                        + Timing.seconds(estimate.get().period()) + ". The peaks and their volumes are not reliable.";
            }
        }
        if (drift > MOST_LATER * sigma || drift < -MOST_EARLIER * sigma) {
            return "the image is tilted, with slices moving " + milliseconds(Math.abs(drift))
                    + (drift > 0 ? " later" : " earlier")
                    + " in each modulation. Correct the period, set the delay, or give the valve log.";
        }
        return detection.repeating() < LEAST_REPEATING
                ? "most tall slices do not come again one period later, so compounds may be split into several peaks."
                : "";
    }

    private static String milliseconds(double seconds) {
        return Rounding.decimals(1).format(1000 * seconds) + " ms";
    }
}
