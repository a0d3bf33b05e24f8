package org.eluate.analysis.peaks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.peaks.internal.PeakPlot;
import org.eluate.analysis.peaks.internal.PeakTable;
import org.eluate.core.plot.Plot;
import org.eluate.core.result.Check;
import org.eluate.core.result.Table;
import org.eluate.core.signal.Signal;
import org.eluate.core.table.Labels;

/**
 * What {@link Integrator} found in one signal. The {@code peaks} analysis attaches it to its result.
 *
 * @param signal the trace that the areas come from, after whatever the method subtracts
 * @param peaks in order of time
 * @param checks one for each suitability limit of the method
 */
public record Integration(
        Signal signal, List<IntegratedPeak> peaks, Noise noise, List<Check> checks, List<String> warnings) {

    /** The key of {@link #table()}. */
    public static final String TABLE = "peaks";

    /** The key of {@link #plot()}. */
    public static final String PLOT = "chromatogram";

    public Integration {
        peaks = List.copyOf(peaks);
        checks = List.copyOf(checks);
        warnings = List.copyOf(warnings);
    }

    /** The peak of a compound, whatever the letter case of its name. */
    public Optional<IntegratedPeak> named(String compound) {
        return peaks.stream()
                .filter(peak -> !compound.isEmpty() && Labels.same(peak.name(), compound))
                .findFirst();
    }

    /** The peak of the greatest area whose apex is at most a window away from a time. */
    public Optional<IntegratedPeak> largestNear(double rtMin, double windowMin) {
        return peaks.stream()
                .filter(peak -> Math.abs(peak.rtMin() - rtMin) <= windowMin)
                .max(Comparator.comparingDouble(peak -> Math.abs(peak.area())));
    }

    /** A row for each peak, with every figure. */
    public Table table() {
        return PeakTable.of(this);
    }

    /** The trace with its shaded peaks and their baselines, linked to the rows of {@link #table()}. */
    public Plot plot() {
        return PeakPlot.of(this);
    }
}
