package org.eluate.analysis.peaks.internal;

import java.util.List;
import java.util.Optional;
import org.eluate.analysis.peaks.PeakEdits;
import org.eluate.core.InputException;
import org.eluate.core.job.Edit;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Signal;
import org.eluate.core.table.Labels;

/** Replays manual edits. One that no longer fits the peaks changes nothing, and says so. */
final class Editor {
    private static final char MANUAL = 'M';

    private final Drafts drafts;
    private final Signal signal;

    Editor(Drafts drafts) {
        this.drafts = drafts;
        this.signal = drafts.signal();
    }

    void replay(List<Edit> edits, List<String> warnings) {
        for (Edit edit : edits) {
            try {
                apply(edit, edit.arguments());
            } catch (InputException misfit) {
                warnings.add("The edit '" + edit.because("") + "' is not applied: " + misfit.problem() + ".");
            }
        }
    }

    private void apply(Edit edit, Settings given) {
        if (PeakEdits.MOVE.matches(edit)) {
            Draft draft = peakAt(given.get(PeakEdits.PEAK));
            move(
                    draft,
                    given.get(PeakEdits.START).orElse(draft.start()),
                    given.get(PeakEdits.END).orElse(draft.end()));
        } else if (PeakEdits.BASELINE.matches(edit)) {
            redraw(line(given));
        } else if (PeakEdits.SPLIT.matches(edit)) {
            split(given.get(PeakEdits.AT));
        } else if (PeakEdits.JOIN.matches(edit)) {
            join(peakAt(given.get(PeakEdits.PEAK)), peakAt(given.get(PeakEdits.WITH)));
        } else if (PeakEdits.ADD.matches(edit)) {
            add(line(given));
        } else if (PeakEdits.DELETE.matches(edit)) {
            peakAt(given.get(PeakEdits.PEAK)).hidden = true;
        } else if (PeakEdits.RENAME.matches(edit)) {
            name(peakAt(given.get(PeakEdits.PEAK)), given.get(PeakEdits.NAME));
        }
    }

    private Draft peakAt(double minutes) {
        return drafts.at(minutes).orElseThrow(() -> noPeak(minutes));
    }

    private static InputException noPeak(double minutes) {
        return new InputException("there is no peak at " + Rounding.DEFAULT.format(minutes) + " min");
    }

    private void checkLimits(double start, double end) {
        double slack = signal.time().stepMin();
        if (start < signal.time().startMin() - slack || end > signal.time().endMin() + slack) {
            throw new InputException("it reaches beyond the run");
        } else if (!(start < end)) {
            throw new InputException("the start is not before the end");
        }
    }

    private Baseline line(Settings given) {
        double from = given.get(PeakEdits.FROM);
        double to = given.get(PeakEdits.TO);
        checkLimits(from, to);
        return new Baseline(
                from,
                given.get(PeakEdits.FROM_LEVEL).orElse(Levels.at(signal, from)),
                to,
                given.get(PeakEdits.TO_LEVEL).orElse(Levels.at(signal, to)));
    }

    private void split(double minutes) {
        List<Draft> halves = drafts.split(minutes, MANUAL);
        if (halves.isEmpty()) {
            throw noPeak(minutes);
        }
        halves.forEach(half -> half.manual = true);
    }

    private void name(Draft named, String name) {
        for (Draft other : drafts.all()) {
            other.name = other.name.filter(own -> own.isEmpty() || !Labels.same(own, name));
        }
        named.name = Optional.of(name);
    }

    /** A drop slides along the baseline that two peaks share; an outer limit takes the baseline along the signal. */
    private void move(Draft draft, double start, double end) {
        checkLimits(start, end);
        List<Draft> peers = drafts.all().stream()
                .filter(other -> other != draft && other.rides == draft.rides)
                .toList();
        Optional<Draft> before =
                peers.stream().filter(other -> other.isFusedWith(draft)).findFirst();
        Optional<Draft> after = peers.stream().filter(draft::isFusedWith).findFirst();
        if (before.isPresent() && start <= before.get().start()
                || after.isPresent() && end >= after.get().end()) {
            throw new InputException("the drop would pass the whole of the next peak; join the two instead");
        }
        Baseline old = draft.baseline();
        boolean newStart = start != old.startMin();
        boolean newEnd = end != old.endMin();
        double startLevel = newStart && before.isEmpty() ? Levels.at(signal, start) : old.valueAt(start);
        double endLevel = newEnd && after.isEmpty() ? Levels.at(signal, end) : old.valueAt(end);
        if (newStart) {
            before.ifPresent(other -> limit(other, other.start(), start));
        }
        if (newEnd) {
            after.ifPresent(other -> limit(other, end, other.end()));
        }
        draft.reshape(
                new Baseline(start, startLevel, end, endLevel),
                newStart ? MANUAL : draft.startCode(),
                newEnd ? MANUAL : draft.endCode());
        draft.manual = true;
        makeRoom(peers, start, end);
    }

    private static void limit(Draft draft, double start, double end) {
        char startCode = start == draft.start() ? draft.startCode() : MANUAL;
        char endCode = end == draft.end() ? draft.endCode() : MANUAL;
        draft.reshape(Draft.stretch(draft.baseline(), start, end), startCode, endCode);
        draft.manual = true;
    }

    /** No area may count twice: a peak with its apex in a stretch goes, and one that reaches into it is cut back. */
    private void makeRoom(List<Draft> others, double start, double end) {
        List<Draft> overlapping = others.stream()
                .filter(other -> other.start() < end && other.end() > start)
                .toList();
        for (Draft other : overlapping) {
            double apex = other.peak.rtMin();
            boolean around = other.start() < start && other.end() > end;
            if (apex >= start && apex <= end) {
                drafts.remove(List.of(other));
            } else if (!around) {
                limit(other, apex < start ? other.start() : end, apex < start ? start : other.end());
            } else {
                other.manual = true;
            }
        }
    }

    // On the flank of a peak that reaches past it on both sides, the new one is a rider.
    private void add(Baseline line) {
        makeRoom(drafts.all(), line.startMin(), line.endMin());
        drafts.create(line, "MM").manual = true;
    }

    private void redraw(Baseline line) {
        List<Draft> all = drafts.all();
        List<Draft> inside = all.stream()
                .filter(draft -> draft.peak.rtMin() >= line.startMin() && draft.peak.rtMin() <= line.endMin())
                .toList();
        boolean onlyRiders = inside.stream().allMatch(draft -> draft.rides);
        List<Draft> row =
                inside.stream().filter(draft -> draft.rides == onlyRiders).toList();
        if (row.stream().allMatch(draft -> draft.hidden)) {
            throw new InputException("there is no peak over that baseline");
        }
        makeRoom(
                all.stream()
                        .filter(draft -> draft.rides == onlyRiders && !inside.contains(draft))
                        .toList(),
                line.startMin(),
                line.endMin());
        double start = line.startMin();
        for (int i = 0; i < row.size(); i++) {
            boolean last = i == row.size() - 1;
            double end =
                    last ? line.endMin() : (row.get(i).end() + row.get(i + 1).start()) / 2;
            row.get(i).reshape(Draft.stretch(line, start, end), i == 0 ? MANUAL : 'V', last ? MANUAL : 'V');
            row.get(i).manual = true;
            start = end;
        }
    }

    private void join(Draft one, Draft other) {
        if (one == other) {
            throw new InputException("both times lie under the same peak");
        } else if (one.peak.area() * other.peak.area() < 0) {
            throw new InputException("a peak cannot be joined with a dip");
        }
        Draft first = one.start() <= other.start() ? one : other;
        Draft last = one.end() >= other.end() ? one : other;
        Baseline line = new Baseline(
                first.start(),
                first.baseline().startValue(),
                last.end(),
                last.baseline().endValue());
        double from = Math.min(one.peak.rtMin(), other.peak.rtMin());
        double to = Math.max(one.peak.rtMin(), other.peak.rtMin());
        Draft joined = drafts.create(line, "" + first.startCode() + last.endCode());
        joined.manual = true;
        joined.name = one.name.or(() -> other.name);
        drafts.remove(drafts.all().stream()
                .filter(draft -> draft != joined && draft.peak.rtMin() >= from && draft.peak.rtMin() <= to)
                .filter(draft -> draft.start() >= line.startMin() && draft.end() <= line.endMin())
                .toList());
    }
}
