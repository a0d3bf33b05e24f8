package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.Signal;

/** The peaks of one signal while they are being changed. Whatever is read from it has been measured afresh. */
public final class Drafts {
    private static final Comparator<Draft> OUTER_FIRST =
            Comparator.comparingDouble(Draft::start).thenComparingDouble(draft -> -draft.end());

    private final Signal signal;
    private final List<Draft> drafts = new ArrayList<>();

    public Drafts(Signal signal) {
        this.signal = signal;
    }

    /** Adds a peak that is still to be measured. */
    public void add(Baseline baseline, String code) {
        create(baseline, code);
    }

    /** The peaks that are not left out, in order of time. */
    public List<Peak> peaks() {
        return shown().stream().map(draft -> draft.peak).toList();
    }

    Signal signal() {
        return signal;
    }

    Draft create(Baseline baseline, String code) {
        Draft draft = adopt(new Peak(baseline.startMin(), 0, 0, baseline, code));
        draft.stale = true;
        return draft;
    }

    /** Adds a detector's peak, whose area stands for as long as its limits do. */
    Draft adopt(Peak peak) {
        Draft draft = new Draft(peak);
        drafts.add(draft);

        return draft;
    }

    void remove(List<Draft> gone) {
        gone.forEach(draft -> draft.reshape(draft.baseline(), draft.startCode(), draft.endCode()));
        drafts.removeAll(new HashSet<>(gone));
    }

    /** Every peak in order of its start, a parent before its riders. */
    List<Draft> all() {
        drafts.sort(OUTER_FIRST);
        double covered = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            List<Baseline> riders = ridersOf(i);
            draft.rides = draft.end() <= covered;
            covered = Math.max(covered, draft.end());
            if (draft.stale || draft.placed && !riders.equals(draft.riders) && draft.fit.isEmpty()) {
                draft.peak = Profile.of(signal, draft.baseline(), riders).peak(draft.peak.code());
                draft.stale = false;
            }
            draft.riders = riders;
            draft.placed = true;
        }
        return List.copyOf(drafts);
    }

    private List<Baseline> ridersOf(int parent) {
        List<Baseline> riders = new ArrayList<>();
        double end = drafts.get(parent).end();
        for (int i = parent + 1; i < drafts.size() && drafts.get(i).start() < end; i++) {
            if (drafts.get(i).end() <= end) {
                riders.add(drafts.get(i).baseline());
            }
        }
        return riders;
    }

    /** The peaks that ride on no other, in order. */
    List<Draft> grounded() {
        return all().stream().filter(draft -> !draft.rides).toList();
    }

    /** Those peaks in rows that drops divide; a peak that stands alone is a row of one. */
    List<List<Draft>> fusedGroups() {
        List<List<Draft>> groups = new ArrayList<>();
        List<Draft> group = new ArrayList<>();
        for (Draft draft : grounded()) {
            if (group.isEmpty() || !group.get(group.size() - 1).isFusedWith(draft)) {
                group = new ArrayList<>();
                groups.add(group);
            }
            group.add(draft);
        }
        return groups;
    }

    /** The peaks that are not left out, in order of time. */
    List<Draft> shown() {
        return all().stream()
                .filter(draft -> !draft.hidden)
                .sorted(Comparator.comparingDouble(draft -> draft.peak.rtMin()))
                .toList();
    }

    /** Of the shown peaks over a time, the one whose apex is nearest. */
    Optional<Draft> at(double minutes) {
        return shown().stream()
                .filter(draft -> draft.start() <= minutes && minutes <= draft.end())
                .min(Comparator.comparingDouble(draft -> Math.abs(draft.peak.rtMin() - minutes)));
    }

    Profile profileOf(Draft draft) {
        return draft.fit.orElseGet(() -> Profile.of(signal, draft.baseline(), draft.riders));
    }

    /** Divides the innermost shown peak over a time by a drop, and returns the two halves; none if there is no peak. */
    List<Draft> split(double minutes, char code) {
        Optional<Draft> found = shown().stream()
                .filter(draft -> draft.start() < minutes && minutes < draft.end())
                .min(Comparator.comparingDouble(draft -> draft.end() - draft.start()));
        if (found.isEmpty()) {
            return List.of();
        }
        Draft first = found.get();
        Baseline line = first.baseline();
        Draft second = create(Draft.stretch(line, minutes, line.endMin()), "" + code + first.endCode());
        if (first.peak.rtMin() > minutes) {
            second.name = first.name;
            first.name = Optional.empty();
        }
        first.reshape(Draft.stretch(line, line.startMin(), minutes), first.startCode(), code);
        return List.of(first, second);
    }
}
