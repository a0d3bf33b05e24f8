package org.eluate.core.signal;

import java.util.List;

/** A detector's trace. Immutable. A value of NaN marks a gap, where nothing was recorded. */
public final class Signal implements Channel {
    private final String name;
    private final String unit;
    private final TimeAxis time;
    private final double[] values;
    private final List<ReportedPeak> reportedPeaks;

    private Signal(String name, String unit, TimeAxis time, double[] values, List<ReportedPeak> reportedPeaks) {
        if (values.length != time.size()) {
            throw new IllegalArgumentException(values.length + " values for " + time.size() + " times");
        }
        this.name = name;
        this.unit = unit;
        this.time = time;
        this.values = values;
        this.reportedPeaks = reportedPeaks;
    }

    /** A signal with a copy of the values, one for each time. */
    public static Signal of(String name, String unit, TimeAxis time, double[] values) {
        return new Signal(name, unit, time, values.clone(), List.of());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public TimeAxis time() {
        return time;
    }

    /** The number of points. */
    public int size() {
        return values.length;
    }

    /** The value of one point. */
    public double value(int index) {
        return values[index];
    }

    /** A copy of all values. */
    public double[] values() {
        return values.clone();
    }

    /** The value at a time, interpolated linearly; beyond the ends, the end's value. */
    public double valueAt(double minutes) {
        double position = time.position(minutes);
        int before = (int) position;
        double fraction = position - before;
        return fraction == 0 ? values[before] : values[before] + fraction * (values[before + 1] - values[before]);
    }

    @Override
    public double min() {
        return Extremes.min(values);
    }

    @Override
    public double max() {
        return Extremes.max(values);
    }

    /** The peak table that the file carries for this trace, usually the vendor's. */
    public List<ReportedPeak> reportedPeaks() {
        return reportedPeaks;
    }

    /** This trace with a peak table. */
    public Signal withReportedPeaks(List<ReportedPeak> peaks) {
        return new Signal(name, unit, time, values, List.copyOf(peaks));
    }

    /** This trace with other values at the same times, as after filtering. */
    public Signal withValues(double[] newValues) {
        return new Signal(name, unit, time, newValues.clone(), reportedPeaks);
    }
}
