package org.eluate.analysis.quantitation.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.result.Check;
import org.eluate.core.signal.Signal;

/**
 * The peaks of one channel of one run.
 *
 * @param from the start of the run in minutes, or NaN
 * @param to its end, or NaN
 * @param job shows these peaks
 * @param trace kept only if the result shows it, so that a long sequence needs little memory
 * @param picture what another analysis drew of the run, kept likewise
 */
record Measured(
        List<Found> peaks,
        String unit,
        double from,
        double to,
        List<Check> checks,
        List<String> warnings,
        Job job,
        Optional<Trace> trace,
        Optional<Plot> picture) {
    /**
     * A peak.
     *
     * @param row in the table of peaks
     * @param name as the method, or else the instrument's own table, names it
     * @param secondTime NaN for a run of one dimension
     * @param faults why its response is known to be wrong
     */
    record Found(
            int row,
            String name,
            boolean namedByMethod,
            double time,
            double secondTime,
            double response,
            List<String> faults,
            List<String> notes) {}

    record Trace(Signal signal, List<Series> outlines, List<Double> tops) {}

    record Source(Path file, int channel) {}
}
