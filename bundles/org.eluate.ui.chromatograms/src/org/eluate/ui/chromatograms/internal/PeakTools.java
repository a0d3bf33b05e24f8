package org.eluate.ui.chromatograms.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.analysis.peaks.PeakEdits;
import org.eluate.core.InputException;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.ui.Handle;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Pointer;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;
import org.eluate.ui.Tool.Gesture;
import org.eluate.ui.widgets.SettingsForm;

/** Turns gestures on the chromatogram into manual edits of its peaks. */
record PeakTools(Session session, Integration found) {

    /** The tools for the run that a session shows, if it shows one. */
    static Optional<PeakTools> of(Session session) {
        return session.outcome()
                .filter(outcome -> session.job().analysis().equals(Integrator.ANALYSIS))
                .flatMap(outcome -> outcome.result().attachment(Integration.class))
                .map(found -> new PeakTools(session, found));
    }

    List<Tool> tools() {
        return List.of(
                new Tool(
                        "Add",
                        "Drag from the start of the new peak to its end",
                        Gesture.RANGE,
                        ends -> session.edit(PeakEdits.ADD.with(
                                between(ends.get(0).x(), ends.get(1).x())))),
                new Tool(
                        "Baseline",
                        "Draw a line under one or more peaks",
                        Gesture.LINE,
                        ends -> redraw(new Baseline(
                                ends.get(0).x(),
                                ends.get(0).y(),
                                ends.get(1).x(),
                                ends.get(1).y()))),
                new Tool(
                        "Split",
                        "Click where the drop goes",
                        Gesture.CLICK,
                        at -> split(at.get(0).x())),
                new Tool("Join", "Drag across the tops of the peaks to join", Gesture.RANGE, this::joinBetween),
                new Tool("Delete", "Click a peak", Gesture.CLICK, at -> delete(under(at.get(0)))),
                new Tool("Name", "Click a peak", Gesture.CLICK, at -> name(under(at.get(0)))));
    }

    /** The limits of the selected peak at half its height, and the ends of its baseline. */
    List<Handle> handles() {
        return peakOf(session.selection()).map(this::handlesOf).orElse(List.of());
    }

    private List<Handle> handlesOf(IntegratedPeak peak) {
        Baseline line = peak.peak().baseline();
        return List.of(
                limit("Start of the peak", peak, PeakEdits.START, line.startMin()),
                limit("End of the peak", peak, PeakEdits.END, line.endMin()),
                Handle.point(
                                "Start of the baseline",
                                line.startMin(),
                                line.startValue(),
                                at -> redraw(new Baseline(at.x(), at.y(), line.endMin(), line.endValue())))
                        .previewing(at -> dashes(at.x(), at.y(), line.endMin(), line.endValue())),
                Handle.point(
                                "End of the baseline",
                                line.endMin(),
                                line.endValue(),
                                at -> redraw(new Baseline(line.startMin(), line.startValue(), at.x(), at.y())))
                        .previewing(at -> dashes(line.startMin(), line.startValue(), at.x(), at.y())));
    }

    private Handle limit(String hint, IntegratedPeak peak, Setting<OptionalDouble> side, double minutes) {
        double level = peak.peak().baseline().valueAt(minutes) + peak.height() / 2;
        return Handle.point(
                        hint,
                        minutes,
                        level,
                        at -> session.edit(
                                PeakEdits.MOVE.with(naming(peak).with(side, OptionalDouble.of(withinRun(at.x()))))))
                .previewing(at -> List.of(new Layer.Rule("", true, at.x(), Style.ALERT.dashed())));
    }

    private static List<Layer> dashes(double x1, double y1, double x2, double y2) {
        return List.of(new Layer.Line("", Series.segment(x1, y1, x2, y2), Style.ALERT.dashed()));
    }

    List<MenuEntry> menuAt(Pointer at) {
        return peakOf(at.row()).isPresent()
                ? List.of(new MenuEntry("Split the peak here", () -> split(at.x())))
                : List.of();
    }

    List<MenuEntry> menuOf(RowRef row) {
        List<MenuEntry> entries = new ArrayList<>();
        peakOf(row).ifPresent(peak -> {
            entries.add(new MenuEntry("Name the peak…", () -> name(peak)));
            peakOf(new RowRef(row.table(), row.row() + 1))
                    .ifPresent(next -> entries.add(new MenuEntry("Join with the next peak", () -> join(peak, next))));
            entries.add(new MenuEntry("Delete the peak", () -> delete(peak)));
        });
        return entries;
    }

    Optional<IntegratedPeak> peakOf(RowRef row) {
        boolean known = row.table().equals(Integration.TABLE)
                && row.row() >= 0
                && row.row() < found.peaks().size();
        return known ? Optional.of(found.peaks().get(row.row())) : Optional.empty();
    }

    // A click above a small peak means that peak too.
    private IntegratedPeak under(Pointer at) {
        return peakOf(at.row())
                .or(() -> found.peaks().stream()
                        .filter(peak -> peak.peak().startMin() <= at.x()
                                && at.x() <= peak.peak().endMin())
                        .reduce((a, b) -> b))
                .orElseThrow(() -> new InputException("there is no peak there"));
    }

    private void redraw(Baseline line) {
        session.edit(PeakEdits.BASELINE.with(between(line.startMin(), line.endMin())
                .with(PeakEdits.FROM_LEVEL, OptionalDouble.of(Places.level(line.startValue())))
                .with(PeakEdits.TO_LEVEL, OptionalDouble.of(Places.level(line.endValue())))));
    }

    private void split(double minutes) {
        under(new Pointer(minutes, 0, RowRef.NONE));
        session.edit(PeakEdits.SPLIT.with(Settings.DEFAULTS.with(PeakEdits.AT, Places.time(minutes))));
    }

    private void joinBetween(List<Pointer> ends) {
        List<IntegratedPeak> peaks = found.peaks().stream()
                .filter(peak -> peak.rtMin() >= ends.get(0).x()
                        && peak.rtMin() <= ends.get(1).x())
                .toList();
        if (peaks.size() < 2) {
            throw new InputException("drag across the tops of at least two peaks");
        }
        join(peaks.get(0), peaks.get(peaks.size() - 1));
    }

    private void join(IntegratedPeak first, IntegratedPeak last) {
        session.edit(PeakEdits.JOIN.with(naming(first).with(PeakEdits.WITH, Places.time(last.rtMin()))));
    }

    private void delete(IntegratedPeak peak) {
        session.edit(PeakEdits.DELETE.with(naming(peak)));
    }

    private void name(IntegratedPeak peak) {
        SettingsForm.ask("Name the peak", List.of(PeakEdits.NAME), Settings.DEFAULTS.with(PeakEdits.NAME, peak.name()))
                .ifPresent(answer ->
                        session.edit(PeakEdits.RENAME.with(naming(peak).overriddenBy(answer))));
    }

    private static Settings naming(IntegratedPeak peak) {
        return Settings.DEFAULTS.with(PeakEdits.PEAK, Places.time(peak.rtMin()));
    }

    private Settings between(double from, double to) {
        return Settings.DEFAULTS.with(PeakEdits.FROM, withinRun(from)).with(PeakEdits.TO, withinRun(to));
    }

    private double withinRun(double minutes) {
        return Places.time(Math.max(
                found.signal().time().startMin(), Math.min(found.signal().time().endMin(), minutes)));
    }
}
