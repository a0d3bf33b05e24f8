package org.eluate.analysis.peaks.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.eluate.analysis.peaks.TimedEvent;
import org.eluate.analysis.peaks.TimedEvent.Type;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.Signal;

/** Carries out a method's timed events on the peaks of any detector. */
final class Events {
    private final Drafts drafts;
    private final Signal signal;
    private final List<TimedEvent> events;

    Events(Drafts drafts, List<TimedEvent> events) {
        this.drafts = drafts;
        this.signal = drafts.signal();
        this.events = events;
    }

    /** Changes limits and baselines. The dips are those of the signal turned upside down. */
    void reshape(Supplier<List<Peak>> dips, List<String> warnings) {
        List<TimedEvent> negative = ofType(Type.NEGATIVE_PEAKS);
        if (!negative.isEmpty()) {
            takeDips(dips.get().stream()
                    .filter(dip -> covers(negative, dip.rtMin()))
                    .toList());
        }
        for (TimedEvent event : ofType(Type.SPLIT)) {
            if (drafts.split(event.fromMin(), 'V').isEmpty()) {
                warnings.add("The forced split at " + Rounding.DEFAULT.format(event.fromMin()) + " min meets no peak.");
            }
        }
        for (TimedEvent event : events) {
            switch (event.type()) {
                case VALLEY_TO_VALLEY -> within(event).forEach(this::liftToValleys);
                case BASELINE_HOLD -> hold(event);
                case TANGENT_SKIM -> skim(event);
                default -> {}
            }
        }
    }

    /** Leaves out the peaks that are inhibited or too small. */
    void reject(Settings settings) {
        DoubleUnaryOperator area =
                TimedEvent.schedule(events, Type.MIN_AREA, settings.get(IntegrationSettings.MIN_AREA));
        DoubleUnaryOperator height =
                TimedEvent.schedule(events, Type.MIN_HEIGHT, settings.get(IntegrationSettings.MIN_HEIGHT));
        List<TimedEvent> inhibits = ofType(Type.INHIBIT);
        for (Draft draft : drafts.all()) {
            Peak peak = draft.peak;
            draft.hidden |= covers(inhibits, peak.rtMin())
                    || Math.abs(peak.area()) < area.applyAsDouble(peak.rtMin())
                    || Math.abs(peak.height()) < height.applyAsDouble(peak.rtMin());
        }
    }

    private List<TimedEvent> ofType(Type type) {
        return events.stream().filter(event -> event.type() == type).toList();
    }

    private static boolean covers(List<TimedEvent> some, double minutes) {
        return some.stream().anyMatch(event -> event.covers(minutes));
    }

    private List<Draft> within(TimedEvent event) {
        return drafts.grounded().stream()
                .filter(draft -> event.covers(draft.peak.rtMin()))
                .toList();
    }

    // What stood between two such dips was only the baseline.
    private void takeDips(List<Peak> dips) {
        double[] starts = dips.stream().mapToDouble(Peak::startMin).sorted().toArray();
        double[] ends = dips.stream().mapToDouble(Peak::endMin).sorted().toArray();
        drafts.remove(drafts.all().stream()
                .filter(draft ->
                        Sorted.countBelow(starts, draft.peak.rtMin()) > Sorted.countBelow(ends, draft.peak.rtMin()))
                .toList());
        dips.forEach(dip -> drafts.add(dip.baseline(), dip.code()));
    }

    private void liftToValleys(Draft draft) {
        Baseline old = draft.baseline();
        double start = draft.startCode() == 'B' ? old.startValue() : signal.valueAt(old.startMin());
        double end = draft.endCode() == 'B' ? old.endValue() : signal.valueAt(old.endMin());
        draft.reshape(new Baseline(old.startMin(), start, old.endMin(), end), 'B', 'B');
    }

    private void hold(TimedEvent event) {
        double from = Math.max(event.fromMin(), signal.time().startMin());
        double level = drafts.grounded().stream()
                .filter(draft -> draft.start() <= from && from <= draft.end())
                .mapToDouble(draft -> draft.baseline().valueAt(from))
                .findFirst()
                .orElseGet(() -> Levels.at(signal, from));
        for (Draft draft : within(event)) {
            draft.reshape(new Baseline(draft.start(), level, draft.end(), level), draft.startCode(), draft.endCode());
        }
    }

    private void skim(TimedEvent event) {
        for (int side : new int[] {1, -1}) {
            List<Draft> row = drafts.grounded();
            Draft parent = null;
            for (int k = 0; k < row.size(); k++) {
                Draft next = row.get(side > 0 ? k : row.size() - 1 - k);
                boolean rides = parent != null
                        && event.covers(next.peak.rtMin())
                        && (side > 0 ? parent.isFusedWith(next) : next.isFusedWith(parent))
                        && next.peak.height() > 0
                        && next.peak.height() < parent.peak.height();
                if (parent != null && rides) {
                    skimOff(parent, next, side);
                } else {
                    parent = next;
                }
            }
        }
    }

    private void skimOff(Draft parent, Draft rider, int side) {
        Draft first = side > 0 ? parent : rider;
        Draft second = side > 0 ? rider : parent;
        double valley = first.end();
        double touch = tangent(valley, rider.peak.rtMin(), side > 0 ? rider.end() : rider.start(), side);
        double start = Math.min(valley, touch);
        double end = Math.max(valley, touch);
        parent.reshape(
                new Baseline(
                        first.start(),
                        first.baseline().startValue(),
                        second.end(),
                        second.baseline().endValue()),
                first.startCode(),
                second.endCode());
        rider.reshape(new Baseline(start, signal.valueAt(start), end, signal.valueAt(end)), 'T', 'T');
    }

    /** Where, between an apex and a limit, the line from a valley falls most steeply. */
    private double tangent(double valley, double apex, double limit, int side) {
        double best = limit;
        for (int i = signal.time().nearest(apex) + side; i >= 0 && i < signal.size(); i += side) {
            double at = signal.time().minutes(i);
            if (side * (limit - at) <= 0) {
                break;
            }
            best = side * (at - valley) > 0 && fall(valley, at) > fall(valley, best) ? at : best;
        }
        return best;
    }

    private double fall(double from, double to) {
        return (signal.valueAt(from) - signal.valueAt(to)) / Math.abs(to - from);
    }
}
