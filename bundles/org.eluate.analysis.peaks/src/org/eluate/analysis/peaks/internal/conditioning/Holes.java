package org.eluate.analysis.peaks.internal.conditioning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eluate.core.InputException;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** The stretches of a run in which nothing was recorded: values that are missing, and jumps of the time. */
public final class Holes {
    /** A step this many times those on both sides of it is a jump. */
    private static final double JUMP = 4;

    /** Over a hole of this many steps and this share of the run, no baseline or peak is carried. */
    private static final int LONG_STEPS = 50;

    private static final double LONG_SHARE = 0.02;

    /** A hole, by the times of the recorded points on either side or of the run's ends. */
    public record Hole(double fromMin, double toMin) {}

    private final List<Hole> holes = new ArrayList<>();
    private final Signal bridged;

    /** @throws InputException if nothing at all was recorded */
    public Holes(Signal signal) {
        TimeAxis time = signal.time();
        int known = -1;
        boolean missing = false;
        for (int i = 0; i < signal.size(); i++) {
            if (Double.isFinite(signal.value(i))) {
                missing |= known < i - 1;
                if (known < i - 1 || !time.isUniform() && isJump(time, i)) {
                    holes.add(new Hole(time.minutes(Math.max(0, known)), time.minutes(i)));
                }
                known = i;
            }
        }
        if (known < 0) {
            throw new InputException("the signal has no values");
        } else if (known < signal.size() - 1) {
            missing = true;
            holes.add(new Hole(time.minutes(known), time.endMin()));
        }
        bridged = missing ? bridge(signal) : signal;
    }

    private static boolean isJump(TimeAxis time, int i) {
        if (i < 2 || i + 1 >= time.size()) {
            return false;
        }
        double around = Math.max(time.minutes(i - 1) - time.minutes(i - 2), time.minutes(i + 1) - time.minutes(i));
        return time.minutes(i) - time.minutes(i - 1) > JUMP * Math.max(around, time.stepMin() / 4);
    }

    private Signal bridge(Signal signal) {
        double[] y = signal.values();
        TimeAxis time = signal.time();
        for (Hole hole : holes) {
            int from = time.nearest(hole.fromMin);
            int to = time.nearest(hole.toMin);
            double start = Double.isFinite(y[from]) ? y[from] : y[to];
            double end = Double.isFinite(y[to]) ? y[to] : start;
            for (int i = from; i <= to; i++) {
                double share = (time.minutes(i) - hole.fromMin) / (hole.toMin - hole.fromMin);
                y[i] = Double.isFinite(y[i]) ? y[i] : start + share * (end - start);
            }
        }
        return signal.withValues(y);
    }

    /** The holes in order. */
    public List<Hole> all() {
        return holes;
    }

    /** The signal with straight lines over its missing values. */
    public Signal bridged() {
        return bridged;
    }

    /** Whether a hole reaches into a stretch or touches it. */
    public boolean touch(double fromMin, double toMin) {
        int low = 0;
        int high = holes.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holes.get(middle).toMin < fromMin) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < holes.size() && holes.get(low).fromMin <= toMin;
    }

    /** A trace of this run cut at the long holes, whose bridges would pass for a baseline without noise. */
    public List<Signal> parts(Signal trace) {
        TimeAxis time = trace.time();
        double longest = Math.max(LONG_STEPS * time.stepMin(), LONG_SHARE * (time.endMin() - time.startMin()));
        List<Signal> parts = new ArrayList<>();
        int from = 0;
        for (Hole hole : holes) {
            if (hole.toMin - hole.fromMin > longest) {
                parts.add(part(trace, from, time.nearest(hole.fromMin)));
                from = time.nearest(hole.toMin);
            }
        }
        parts.add(from == 0 ? trace : part(trace, from, trace.size() - 1));
        return parts.stream().filter(part -> part.size() > 1).toList();
    }

    private static Signal part(Signal trace, int from, int to) {
        double[] minutes = new double[to - from + 1];
        double[] values = new double[minutes.length];
        Arrays.setAll(minutes, i -> trace.time().minutes(from + i));
        Arrays.setAll(values, i -> trace.value(from + i));
        return Signal.of(trace.name(), trace.unit(), TimeAxis.of(minutes), values);
    }
}
