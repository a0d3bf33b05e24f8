package org.eluate.tables.parsing;

import java.util.Arrays;
import java.util.List;
import org.eluate.core.signal.TimeAxis;

/** Times that were rounded when they were printed. Evenly spaced ones get their even spacing back. */
public final class PrintedTimes {
    private static final int MOST_DECIMALS = 10;
    private static final int STEPS_IN_A_HOLE = 10;

    private PrintedTimes() {}

    /**
     * The axis for times in a unit of their own.
     *
     * @param warnings is told of times that repeat, and of a stretch without points
     * @throws InputException naming the point at which the times fail to rise
     */
    public static TimeAxis axis(double[] times, double minutesPerUnit, List<String> warnings) {
        int size = times.length;
        if (size > 2 && times[size - 1] > times[0]) {
            double quantum = quantum(times);
            double step = (times[size - 1] - times[0]) / (size - 1);
            if (step > 3 * quantum && fits(times, times[0], step, quantum * 1.001)) {
                return TimeAxis.uniform(times[0] * minutesPerUnit, step * minutesPerUnit, size);
            }
            // The ends are too coarse to give the step, so a line is fitted through all the times.
            double slope = slope(times);
            double start = Arrays.stream(times).sum() / size - slope * (size - 1) / 2;
            boolean repeating = step < 0.9 * quantum;
            if ((repeating || size > 100 && step > 1.1 * quantum) && fits(times, start, slope, quantum * 0.6)) {
                if (repeating) {
                    warnings.add(
                            "the times are rounded so coarsely that they repeat; they are rebuilt as evenly spaced");
                }
                return TimeAxis.uniform(start * minutesPerUnit, slope * minutesPerUnit, size);
            }
        }
        double[] minutes = new double[size];
        Arrays.setAll(minutes, i -> times[i] * minutesPerUnit);
        TimeAxis axis = TimeAxis.of(minutes);
        for (int i = 1; i < size; i++) {
            if (minutes[i] - minutes[i - 1] > STEPS_IN_A_HOLE * axis.stepMin()) {
                warnings.add("there are no points between " + (float) minutes[i - 1] + " and " + (float) minutes[i]
                        + " min");
                break;
            }
        }
        return axis;
    }

    private static double quantum(double[] times) {
        double scale = 1;
        int decimals = 0;
        for (double time : times) {
            while (decimals < MOST_DECIMALS && isFractional(time * scale)) {
                scale *= 10;
                decimals++;
            }
        }
        return decimals == MOST_DECIMALS ? 0 : 1 / scale;
    }

    // Adding and taking away this much rounds to a whole number, as Math.rint does more slowly.
    private static boolean isFractional(double value) {
        double size = Math.abs(value);
        return size < 0x1p52 && Math.abs(size - (size + 0x1p52 - 0x1p52)) > 1e-4;
    }

    private static double slope(double[] times) {
        double count = times.length;
        double moment = 0;
        for (int i = 0; i < times.length; i++) {
            moment += (i - (count - 1) / 2) * (times[i] - times[0]);
        }
        return moment / (count * (count * count - 1) / 12);
    }

    private static boolean fits(double[] times, double start, double step, double tolerance) {
        for (int i = 0; i < times.length; i++) {
            if (!(Math.abs(times[i] - start - i * step) <= tolerance)) {
                return false;
            }
        }
        return true;
    }
}
