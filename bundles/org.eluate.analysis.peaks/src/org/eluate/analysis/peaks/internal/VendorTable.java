package org.eluate.analysis.peaks.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.internal.conditioning.Holes;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Signal;

/** The peak table that a file carries, beside our peaks and beside our area within the vendor's own limits. */
final class VendorTable {
    private VendorTable() {}

    static Table of(Signal recorded, Integration integration) {
        String unit = Figure.AREA.unit(recorded.unit());
        Table.Builder table = Table.builder(
                "vendor_peaks",
                "The vendor's peaks",
                Column.of("name", "Name"),
                PeakTable.time("vendor_rt_min", "Vendor's time"),
                Column.of("vendor_area", "Vendor's area", unit),
                PeakTable.time("rt_min", "Time"),
                Column.of("area", "Area", unit),
                Column.of("difference_percent", "Difference", "%").rounded(Rounding.decimals(2)),
                Column.of("reintegrated_area", "Area on the vendor's baseline", unit)
                        .asDetail(),
                Column.of("reintegrated_difference_percent", "Difference on the vendor's baseline", "%")
                        .rounded(Rounding.decimals(2)));
        Signal whole = new Holes(recorded).bridged();
        double[] times =
                integration.peaks().stream().mapToDouble(IntegratedPeak::rtMin).toArray();
        for (ReportedPeak vendor : recorded.reportedPeaks()) {
            Optional<IntegratedPeak> own =
                    match(vendor, integration.peaks(), times, recorded.time().stepMin());
            double area = own.map(IntegratedPeak::area).orElse(Double.NaN);
            double again = vendor.baseline()
                    .filter(VendorTable::isComplete)
                    .map(line -> Profile.of(whole, line, List.of()).peak("").area())
                    .orElse(Double.NaN);
            table.row(
                    vendor.name(),
                    vendor.rtMin(),
                    vendor.area(),
                    own.map(IntegratedPeak::rtMin),
                    area,
                    difference(area, vendor),
                    again,
                    difference(again, vendor));
        }
        return table.build();
    }

    private static boolean isComplete(Baseline line) {
        return line.endMin() > line.startMin() && Double.isFinite(line.startValue() + line.endValue());
    }

    // Vendors report a dip's area without its sign.
    private static double difference(double area, ReportedPeak vendor) {
        return 100 * (Math.abs(area / vendor.area()) - 1);
    }

    private static Optional<IntegratedPeak> match(
            ReportedPeak vendor, List<IntegratedPeak> peaks, double[] times, double step) {
        int after = Sorted.countBelow(times, vendor.rtMin());
        return peaks.subList(Math.max(0, after - 1), Math.min(peaks.size(), after + 1)).stream()
                .filter(peak -> Math.abs(peak.rtMin() - vendor.rtMin())
                        <= Math.max(3 * step, peak.area() / 60 / peak.height() / 2))
                .min(Comparator.comparingDouble(peak -> Math.abs(peak.rtMin() - vendor.rtMin())));
    }
}
