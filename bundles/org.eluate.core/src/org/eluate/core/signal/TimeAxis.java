package org.eluate.core.signal;

import java.util.Arrays;
import org.eluate.core.InputException;

/** The rising times of a channel's points, in minutes. Immutable. */
public final class TimeAxis {
    private static final double[] EVEN = {};
    private static final double ROUNDING_IN_STEPS = 1e-6;

    private final int size;
    private final double start;
    private final double step;
    private final double[] times;

    private TimeAxis(int size, double start, double step, double[] times) {
        this.size = size;
        this.start = start;
        this.step = step;
        this.times = times;
    }

    /** Evenly spaced times. */
    public static TimeAxis uniform(double startMin, double stepMin, int size) {
        if (size < 1) {
            throw new InputException("the signal has no points");
        }
        if (!(stepMin > 0) || !Double.isFinite(startMin + stepMin * size)) {
            throw new InputException("the times do not rise: start " + startMin + " min, step " + stepMin + " min");
        }
        return new TimeAxis(size, startMin, stepMin, EVEN);
    }

    /**
     * Times given one by one.
     *
     * @throws InputException naming the point at which they fail to rise
     */
    public static TimeAxis of(double[] minutes) {
        int size = minutes.length;
        if (size < 2) {
            return uniform(size == 0 ? 0 : minutes[0], 1, size);
        }
        double step = (minutes[size - 1] - minutes[0]) / (size - 1);
        boolean even = true;
        for (int i = 1; i < size; i++) {
            if (!(minutes[i] > minutes[i - 1]) || !Double.isFinite(minutes[i] - minutes[i - 1])) {
                throw new InputException(
                        "", "point " + (i + 1), "time " + minutes[i] + " min does not follow " + minutes[i - 1]);
            }
            even &= Math.abs(minutes[i] - minutes[0] - i * step) <= ROUNDING_IN_STEPS * step;
        }
        return new TimeAxis(size, minutes[0], step, even ? EVEN : minutes.clone());
    }

    /** The number of points, at least 1. */
    public int size() {
        return size;
    }

    /** The time of a point. */
    public double minutes(int index) {
        return isUniform() ? start + index * step : times[index];
    }

    /** The time of the first point. */
    public double startMin() {
        return start;
    }

    /** The time of the last point. */
    public double endMin() {
        return minutes(size - 1);
    }

    /** The mean distance between points. */
    public double stepMin() {
        return step;
    }

    /** Whether every step equals {@link #stepMin()}. */
    public boolean isUniform() {
        return times.length == 0;
    }

    /** The fractional index of a time, held within the axis. */
    public double position(double minutes) {
        if (isUniform()) {
            return Math.max(0, Math.min(size - 1, (minutes - start) / step));
        }
        int found = Arrays.binarySearch(times, minutes);
        if (found >= 0) {
            return found;
        }
        int after = -found - 1;
        if (after == 0 || after == size) {
            return Math.min(after, size - 1);
        }
        return after - 1 + (minutes - times[after - 1]) / (times[after] - times[after - 1]);
    }

    /** The time at a fractional index; the inverse of {@link #position(double)}. */
    public double minutesAt(double position) {
        if (isUniform()) {
            return start + position * step;
        }
        int before = Math.max(0, Math.min(size - 2, (int) position));
        return times[before] + (position - before) * (times[before + 1] - times[before]);
    }

    /** The index of the point nearest to a time. */
    public int nearest(double minutes) {
        return (int) Math.round(position(minutes));
    }
}
