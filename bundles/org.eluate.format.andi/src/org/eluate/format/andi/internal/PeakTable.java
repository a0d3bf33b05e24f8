package org.eluate.format.andi.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.parsing.RunBuilder;

/** The peak table of an ANDI file, in the signal's unit and seconds. */
final class PeakTable {
    /** The global attribute by which Eluate's own files declare the unit of area, which ANDI leaves open. */
    static final String AREA_UNIT = "peak_area_unit";

    static final String SIGNAL_SECONDS = "detector_unit * seconds";

    private PeakTable() {}

    static List<ReportedPeak> read(Variables file, Signal signal, double perMinute, RunBuilder run) throws IOException {
        List<ReportedPeak> stored = stored(file, signal.time(), perMinute);
        if (stored.isEmpty() || file.global(AREA_UNIT).equals(SIGNAL_SECONDS)) {
            return stored;
        }
        StoredScale scale = StoredScale.of(stored, signal);
        if (Double.isNaN(scale.area()) && stored.stream().anyMatch(peak -> peak.area() > 0)) {
            run.fact("vendor_areas", "left out, since they fit the signal in no known unit");
        } else if (scale.area() != 1 && !Double.isNaN(scale.area())) {
            run.fact(
                    "vendor_areas",
                    "divided by "
                            + new BigDecimal(scale.area(), MathContext.DECIMAL32)
                                    .stripTrailingZeros()
                                    .toPlainString()
                            + " to give signal × seconds; the file names no unit, so the factor is inferred from the signal");
        }
        return stored.stream()
                .map(peak -> new ReportedPeak(
                        peak.name(),
                        peak.rtMin(),
                        peak.area() / scale.area(),
                        peak.height() / scale.height(),
                        peak.baseline()))
                .toList();
    }

    private static List<ReportedPeak> stored(Variables file, TimeAxis time, double perMinute) throws IOException {
        int count = file.array("peak_retention_time").length;
        double[] apex = file.column("peak_retention_time", count);
        double[] area = file.column("peak_area", count);
        double[] height = file.column("peak_height", count);
        double[] start = file.column("peak_start_time", count);
        double[] end = file.column("peak_end_time", count);
        double[] baseStart = file.column("baseline_start_time", count);
        double[] baseEnd = file.column("baseline_stop_time", count);
        double[] startValue = file.column("baseline_start_value", count);
        double[] endValue = file.column("baseline_stop_value", count);
        List<String> names = file.dataset().strings("peak_name");
        boolean heights = Arrays.stream(height).anyMatch(value -> value != 0 && value != -1);
        List<ReportedPeak> peaks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double rt = apex[i] / perMinute;
            Baseline line = new Baseline(baseStart[i] / perMinute, startValue[i], baseEnd[i] / perMinute, endValue[i]);
            // Some data systems write point numbers where the limits' times belong.
            Optional<Baseline> limits = limits(rt, start[i] / perMinute, end[i] / perMinute, line);
            if (limits.isEmpty() && start[i] >= 0 && end[i] < time.size() && start[i] % 1 == 0) {
                limits = limits(rt, time.minutesAt(start[i]), time.minutesAt(end[i]), line);
            }
            if (Double.isFinite(rt)) {
                peaks.add(new ReportedPeak(
                        i < names.size() ? names.get(i) : "", rt, area[i], heights ? height[i] : Double.NaN, limits));
            }
        }
        return peaks;
    }

    private static Optional<Baseline> limits(double rt, double start, double end, Baseline line) {
        if (!(start <= rt && rt <= end && start < end)) {
            return Optional.empty();
        }
        boolean usable = line.startMin() <= rt && rt <= line.endMin();
        return Optional.of(new Baseline(
                start, usable ? line.valueAt(start) : Double.NaN, end, usable ? line.valueAt(end) : Double.NaN));
    }
}
