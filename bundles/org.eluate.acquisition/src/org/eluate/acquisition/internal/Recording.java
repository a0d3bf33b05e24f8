package org.eluate.acquisition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Status;

/** One run as it grows. It is only ever added to, so the journal and the live plots each take what is new to them. */
final class Recording {
    private static final int MOST_CAUSES = 100_000;
    private static final int MOST_WARNINGS = 20;

    /**
     * What is known when a run starts.
     *
     * @param startSeconds the time of the first point
     * @param phases of the valve programme; 0 if there is none
     */
    record Header(
            Readings points,
            double startSeconds,
            int plannedPoints,
            double periodSeconds,
            int phases,
            double toleranceMs,
            Map<String, String> metadata) {}

    /** Why the gap from a point on has no values. */
    record Cause(int point, Status why) {}

    /**
     * One switch of the valves, in the host's seconds from the start.
     *
     * @param actual NaN if it was missed
     * @param aimed false for the first, which cannot be made before the host has heard of START
     */
    record Switch(long step, double planned, double actual, boolean aimed) {}

    /**
     * Turns the host's seconds from the start into the run's.
     *
     * @param drift see {@link SampleClock#drift()}
     */
    record Clock(double offset, double scale, double drift) {
        double runSeconds(double hostSeconds) {
            return offset + scale * hostSeconds;
        }
    }

    /** The run up to some moment. The values beyond the size are not part of it. */
    record View(
            Header header,
            double[] values,
            int size,
            List<Cause> causes,
            List<Switch> switches,
            List<String> warnings,
            Clock clock) {
        double secondsAt(double point) {
            return header.startSeconds() + point / header.points().rateHz();
        }

        double pointAt(double seconds) {
            return (seconds - header.startSeconds()) * header.points().rateHz();
        }
    }

    private final Header header;
    private final List<Cause> causes = new ArrayList<>();
    private final List<Switch> switches = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private double[] values = new double[1024];
    private int size;
    private Status current = Status.OK;
    private Clock clock = new Clock(0, 1, Double.NaN);
    private boolean closed;

    Recording(Header header) {
        this.header = header;
    }

    Header header() {
        return header;
    }

    synchronized void add(double value, Status status) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.max(size + 1, Math.min(2 * size, header.plannedPoints())));
        }
        if (!status.isOk() && status.reason() != current.reason()) {
            explain(new Cause(size, status));
        }
        current = status;
        values[size++] = value;
    }

    synchronized void explain(Cause cause) {
        if (causes.size() < MOST_CAUSES) {
            causes.add(cause);
        }
    }

    synchronized void log(Switch made) {
        if (!closed) {
            switches.add(made);
        }
    }

    synchronized void warn(String sentence) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(sentence);
        }
    }

    synchronized void relate(Clock latest) {
        clock = latest;
    }

    /** The valves may go on cycling for the next injection, but no longer belong to this one. */
    synchronized void close() {
        closed = true;
    }

    synchronized int size() {
        return size;
    }

    synchronized View view() {
        return new View(header, values, size, List.copyOf(causes), List.copyOf(switches), List.copyOf(warnings), clock);
    }
}
