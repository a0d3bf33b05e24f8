package org.eluate.acquisition.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Relates the device's ticks to the host's clock. A reading can arrive late but never early, so the true relation is
 * the line that lies under all arrivals: the edge of their lower convex hull that spans the middle.
 */
final class SampleClock {
    private static final double SHORTEST_SPAN = 2;
    private static final double KEPT_SECONDS = 10;
    private static final int WINDOWS = 3;
    private static final double SMALLEST_SLIP = 0.1;

    /** The lag is the host's seconds less the device's. */
    private record Mark(double seconds, double lag) {}

    private final double rateHz;
    private final long epoch;
    private final List<Mark> hull = new ArrayList<>();
    private final List<Mark> leastOfWindow = new ArrayList<>();
    private double lagAtZero;
    private double drift;

    SampleClock(double rateHz, long epoch) {
        this.rateHz = rateHz;
        this.epoch = epoch;
    }

    boolean isSet() {
        return !hull.isEmpty();
    }

    /** Notes when the reading of a tick arrived. */
    void mark(long tick, long arrival) {
        Mark mark = new Mark(tick / rateHz, (arrival - epoch) / 1e9 - tick / rateHz);
        if (isSet() && mark.seconds() <= fromEnd(1).seconds()) {
            return;
        }
        while (hull.size() >= 2 && slope(fromEnd(2), fromEnd(1)) >= slope(fromEnd(1), mark)) {
            hull.remove(hull.size() - 1);
        }
        hull.add(mark);
        fit();
        int last = leastOfWindow.size() - 1;
        if (last < 0 || (long) mark.seconds() != (long) leastOfWindow.get(last).seconds()) {
            leastOfWindow.add(mark);
        } else if (mark.lag() < leastOfWindow.get(last).lag()) {
            leastOfWindow.set(last, mark);
        }
    }

    private void fit() {
        Mark through = Collections.min(hull, Comparator.comparingDouble(Mark::lag));
        if (spanSeconds() >= SHORTEST_SPAN) {
            double middle = hull.get(0).seconds() + spanSeconds() / 2;
            int right = 1;
            while (hull.get(right).seconds() < middle) {
                right++;
            }
            through = hull.get(right);
            drift = slope(hull.get(right - 1), through);
        }
        lagAtZero = through.lag() - drift * through.seconds();
    }

    /** Keeps only the last seconds, since a crystal's rate wanders with the temperature. */
    void forgetPast() {
        if (isSet()) {
            double from = fromEnd(1).seconds() - KEPT_SECONDS;
            hull.removeIf(mark -> mark.seconds() < from);
        }
    }

    /** By how many seconds the device has lately fallen behind for good, as when readings vanish unnoticed; or 0. */
    double takeSlip() {
        if (leastOfWindow.size() <= 2 * WINDOWS) {
            return 0;
        }
        double slip = least(WINDOWS) - least(0);
        boolean real = slip > SMALLEST_SLIP + 2 / rateHz;
        leastOfWindow.subList(0, real ? 2 * WINDOWS : 1).clear();
        return real ? slip : 0;
    }

    private double least(int from) {
        return leastOfWindow.subList(from, from + WINDOWS).stream()
                .mapToDouble(Mark::lag)
                .min()
                .orElseThrow();
    }

    /** The host's seconds in one of the device's, less one; NaN until that can be told. */
    double drift() {
        return spanSeconds() >= SHORTEST_SPAN ? drift : Double.NaN;
    }

    long nanosAt(double tick) {
        return epoch + Math.round(1e9 * (lagAtZero + tick / rateHz * (1 + drift)));
    }

    double tickAt(long nanos) {
        return ((nanos - epoch) / 1e9 - lagAtZero) / (1 + drift) * rateHz;
    }

    private double spanSeconds() {
        return isSet() ? fromEnd(1).seconds() - hull.get(0).seconds() : 0;
    }

    private Mark fromEnd(int count) {
        return hull.get(hull.size() - count);
    }

    private static double slope(Mark from, Mark to) {
        return (to.lag() - from.lag()) / (to.seconds() - from.seconds());
    }
}
