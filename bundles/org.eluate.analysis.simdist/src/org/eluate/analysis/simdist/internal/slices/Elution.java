package org.eluate.analysis.simdist.internal.slices;

import java.util.OptionalDouble;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** The sample's share of the corrected slices, and how much of it has eluted by when. */
public final class Elution {
    private final TimeAxis ends;
    private final int first;
    private final int last;
    private final double[] cumulative;
    private final double areaOfRun;

    Elution(Signal corrected, Settings settings) {
        ends = corrected.time();
        double seconds = 60 * ends.stepMin();
        double[] areas = corrected.values();
        double sum = 0;
        for (int i = 0; i < areas.length; i++) {
            areas[i] *= seconds;
            sum += areas[i];
        }
        areaOfRun = sum;
        if (!(areaOfRun > 0)) {
            throw new InputException(
                    "nothing is left of the sample once the offset, the blank and the solvent are taken away");
        }
        double leastStep = settings.get(SliceSettings.RATE) / 100 * areaOfRun * seconds;
        int inARow = settings.get(SliceSettings.RUN_LENGTH);
        OptionalDouble start = settings.get(Simdist.START);
        OptionalDouble end = settings.get(Simdist.END);
        first = start.isPresent()
                ? Math.min(areas.length - 1, ends.nearest(start.getAsDouble()) + 1)
                : rise(areas, 0, 1, leastStep, inARow);
        last = end.isPresent() ? ends.nearest(end.getAsDouble()) : rise(areas, areas.length - 1, -1, leastStep, inARow);
        if (last < first) {
            throw new InputException("the end of elution comes before its start");
        }
        cumulative = new double[last - first + 2];
        for (int i = first; i <= last; i++) {
            cumulative[i - first + 1] = cumulative[i - first] + areas[i];
        }
        if (!(area() > 0)) {
            throw new InputException("nothing elutes between the start and the end");
        }
    }

    /** Walking in from one end of the run, the first slice of the first stretch that keeps rising. */
    private static int rise(double[] areas, int from, int direction, double leastStep, int inARow) {
        int rising = 0;
        for (int i = from + direction; i >= 0 && i < areas.length; i += direction) {
            rising = areas[i] - areas[i - direction] > leastStep ? rising + 1 : 0;
            if (rising == inARow) {
                return i - direction * (inARow - 1);
            }
        }
        String side = direction > 0 ? "start" : "end";
        throw new InputException("no " + side + " of elution is found, since no " + inARow
                + " slices in a row change fast enough; set 'elution-" + side + "'");
    }

    /** In signal × seconds. */
    public double area() {
        return cumulative[cumulative.length - 1];
    }

    /** The share of the corrected run that lies before the start or after the end. */
    double shareOutside() {
        return 1 - area() / areaOfRun;
    }

    public double startMin() {
        return ends.minutesAt(first - 1.0);
    }

    public double endMin() {
        return ends.minutes(last);
    }

    public double minutesAt(double percentOff) {
        double wanted = percentOff / 100 * area();
        int low = 1;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] < wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return startMin()
                + ends.stepMin() * (low - 1 + (wanted - cumulative[low - 1]) / (cumulative[low] - cumulative[low - 1]));
    }

    public double percentOffAt(double minutes) {
        double position = Math.max(0, Math.min(cumulative.length - 1.0, (minutes - startMin()) / ends.stepMin()));
        int before = Math.min(cumulative.length - 2, (int) position);
        return 100
                * (cumulative[before] + (position - before) * (cumulative[before + 1] - cumulative[before]))
                / area();
    }
}
