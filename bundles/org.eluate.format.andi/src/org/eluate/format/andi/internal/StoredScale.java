package org.eluate.format.andi.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/**
 * What a vendor's stored areas and heights are to be divided by. ANDI declares no unit for them and vendors differ, so
 * the largest peaks are measured roughly, and the ratio is matched to the factors that units can differ by.
 *
 * @param area NaN if no factor fits
 * @param height NaN if no factor fits
 */
record StoredScale(double area, double height) {
    private static final int PEAKS_MEASURED = 9;
    private static final int HALF_WIDTHS_IN_A_FLANK = 8;

    /** Varian's counts for each unit of signal. */
    private static final double VARIAN_COUNTS = 1 << 17;

    /** Under half the gap between two neighbouring factors, as a logarithm. */
    private static final double TOLERANCE = 0.24;

    private record Measure(double area, double height) {}

    static StoredScale of(List<ReportedPeak> peaks, Signal signal) {
        int[] apexes = peaks.stream()
                .mapToInt(peak -> signal.time().nearest(peak.rtMin()))
                .sorted()
                .toArray();
        List<ReportedPeak> largest = peaks.stream()
                .filter(peak -> peak.area() > 0 || peak.height() > 0)
                .sorted(Comparator.comparingDouble(peak -> -peak.area()))
                .limit(PEAKS_MEASURED)
                .toList();
        List<Measure> ratios = new ArrayList<>();
        for (ReportedPeak peak : largest) {
            Measure measured = measure(peak, signal, apexes);
            ratios.add(new Measure(peak.area() / measured.area, peak.height() / measured.height));
        }
        double areaRatio = median(ratios.stream().mapToDouble(Measure::area));
        double heightRatio = median(ratios.stream().mapToDouble(Measure::height));
        return new StoredScale(
                nearest(areaRatio, powerOfTen(areaRatio), powerOfTen(areaRatio * 60) / 60, VARIAN_COUNTS),
                nearest(heightRatio, powerOfTen(heightRatio)));
    }

    private static Measure measure(ReportedPeak peak, Signal signal, int[] apexes) {
        TimeAxis time = signal.time();
        int apex = time.nearest(peak.rtMin());
        int first = peak.baseline()
                .map(line -> time.nearest(line.startMin()))
                .orElseGet(() -> foot(signal, apex, apexes, -1));
        int last =
                peak.baseline().map(line -> time.nearest(line.endMin())).orElseGet(() -> foot(signal, apex, apexes, 1));
        double lowerEnd = Math.min(signal.value(first), signal.value(last));
        Baseline line = peak.baseline()
                .filter(given -> !Double.isNaN(given.startValue() + given.endValue()))
                .orElse(new Baseline(0, lowerEnd, 1, lowerEnd));
        double area = 0;
        double height = 0;
        for (int i = first; i < last; i++) {
            double above = signal.value(i) - line.valueAt(time.minutes(i));
            double next = signal.value(i + 1) - line.valueAt(time.minutes(i + 1));
            area += (above + next) / 2 * (time.minutes(i + 1) - time.minutes(i)) * 60;
            height = Math.max(height, above);
        }
        return new Measure(area, height);
    }

    // The lowest point on one side, before the next peak and within a few widths.
    private static int foot(Signal signal, int apex, int[] apexes, int direction) {
        int bound = direction < 0
                ? Arrays.stream(apexes).filter(other -> other < apex).max().orElse(0)
                : Arrays.stream(apexes).filter(other -> other > apex).min().orElse(signal.size() - 1);
        int valley = lowest(signal, apex, bound, direction);
        int half = apex;
        while (half != valley && signal.value(half) > (signal.value(apex) + signal.value(valley)) / 2) {
            half += direction;
        }
        long reach = Math.min(Math.abs(valley - apex), (long) Math.abs(half - apex) * HALF_WIDTHS_IN_A_FLANK);
        return lowest(signal, apex, apex + direction * (int) reach, direction);
    }

    private static int lowest(Signal signal, int from, int to, int direction) {
        int lowest = from;
        for (int i = from; i != to + direction; i += direction) {
            lowest = signal.value(i) < signal.value(lowest) ? i : lowest;
        }
        return lowest;
    }

    private static double median(DoubleStream ratios) {
        double[] sorted = ratios.filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }

    private static double powerOfTen(double ratio) {
        return Math.pow(10, Math.rint(Math.log10(ratio)));
    }

    private static double nearest(double ratio, double... factors) {
        double best = Double.NaN;
        double distance = TOLERANCE;
        for (double factor : factors) {
            if (Math.abs(Math.log(ratio / factor)) < distance) {
                distance = Math.abs(Math.log(ratio / factor));
                best = factor;
            }
        }
        return best;
    }
}
