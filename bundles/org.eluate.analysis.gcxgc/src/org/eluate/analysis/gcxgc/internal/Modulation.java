package org.eluate.analysis.gcxgc.internal;

import java.util.Arrays;
import org.eluate.core.InputException;

/**
 * When the modulator injects, in seconds on a run's time axis. Immutable.
 *
 * <p>It also defines <em>regular time</em>, in which modulation <i>m</i> starts at <i>m</i> periods whatever the
 * valves really did. In regular time the slices of a compound are one period apart.
 */
public final class Modulation {
    private final double period;
    private final double[] starts;

    private Modulation(double period, double[] starts) {
        this.period = period;
        this.starts = starts;
    }

    /** Modulations of one length, counted from time zero. */
    public static Modulation every(double seconds) {
        if (!(seconds > 0) || Double.isInfinite(seconds)) {
            throw new InputException("the modulation period must be above 0");
        }
        return new Modulation(seconds, new double[] {0});
    }

    /** Modulations that began at logged times. Before and after the log they continue at its mean period. */
    public static Modulation logged(double[] startsSeconds) {
        int last = startsSeconds.length - 1;
        if (last < 1) {
            throw new InputException("a modulation log needs at least two modulations");
        }
        for (int i = 1; i <= last; i++) {
            if (!(startsSeconds[i] > startsSeconds[i - 1]) || Double.isInfinite(startsSeconds[i])) {
                throw new InputException("modulation " + (i + 1) + " does not start after the one before it");
            }
        }
        return new Modulation((startsSeconds[last] - startsSeconds[0]) / last, startsSeconds.clone());
    }

    /** The mean length of a modulation in seconds. */
    public double period() {
        return period;
    }

    /** When a modulation starts. Any index is allowed. */
    public double start(int index) {
        int logged = Math.max(0, Math.min(starts.length - 1, index));
        return starts[logged] + (index - logged) * period;
    }

    /** The modulation that is under way at a time. */
    public int indexAt(double seconds) {
        int last = starts.length - 1;
        if (seconds < starts[0] || seconds >= starts[last]) {
            int nearest = seconds < starts[0] ? 0 : last;
            return nearest + (int) Math.floor((seconds - starts[nearest]) / period);
        }
        int found = Arrays.binarySearch(starts, seconds);
        return found >= 0 ? found : -found - 2;
    }

    /** The regular time of a moment. */
    public double regular(double seconds) {
        int index = indexAt(seconds);
        return index * period + seconds - start(index);
    }

    /** The moment of a regular time. */
    public double actual(double regularSeconds) {
        if (starts.length == 1) {
            return regularSeconds;
        }
        int index = (int) Math.floor(regularSeconds / period);
        return start(index) + regularSeconds - index * period;
    }
}
