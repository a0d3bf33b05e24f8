package org.eluate.ui.quantitation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.BatchSettings;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.analysis.tlc.PlateSettings;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.Handle;
import org.eluate.ui.Interaction;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Pointer;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.SettingsForm;

/** Direct manipulation of curves, results and plates. */
public final class QuantitationTools implements Interaction {

    @Override
    public List<Tool> tools(Session session, Plot plot) {
        if (PlateTools.isPlate(session, plot)) {
            return PlateTools.tools(session);
        }
        return Points.curveOf(session, plot.key(), Calibration.CURVE, Calibration.RESIDUALS, Calibration.LINEARITY)
                        .isPresent()
                ? List.of(Points.tool(session))
                : List.of();
    }

    @Override
    public List<Handle> handles(Session session, Plot plot) {
        return PlateTools.isPlate(session, plot) ? PlateTools.handles(session) : List.of();
    }

    @Override
    public List<MenuEntry> plotMenu(Session session, Plot plot, Pointer at) {
        return PlateTools.isPlate(session, plot) ? PlateTools.menu(session, at) : List.of();
    }

    @Override
    public List<MenuEntry> rowMenu(Session session, RowRef row) {
        return Points.toggle(session, row).stream().toList();
    }

    @Override
    public List<MenuEntry> buttons(Session session) {
        List<Check> obstacles = session.outcome()
                .flatMap(outcome -> outcome.result().attachment(Batch.Review.class))
                .map(Batch.Review::obstacles)
                .orElse(List.of());
        if (!obstacles.isEmpty()) {
            return List.of(new MenuEntry("Accept a failed check…", () -> accept(session, obstacles)));
        }
        return session.job().files(Sequence.INPUT).isEmpty()
                ? List.of()
                : List.of(new MenuEntry("Edit sequence", () -> Workspace.showView(ViewIds.DATA)));
    }

    /** A plate comes first, then each curve over its residuals. The linearity curves have a view of their own. */
    @Override
    public List<List<Plot>> pages(Result result) {
        Map<String, Plot> plots = new LinkedHashMap<>();
        result.parts(Plot.class).forEach(plot -> plots.put(plot.key(), plot));
        List<List<Plot>> pages =
                new ArrayList<>(List.of(take(plots, PlateSettings.PLATE), take(plots, PlateSettings.DENSITOGRAMS)));
        for (Calibration curve : Points.curves(result)) {
            String prefix = curve.axes().prefix();
            pages.add(take(plots, prefix + Calibration.CURVE, prefix + Calibration.RESIDUALS));
            plots.remove(prefix + Calibration.LINEARITY);
        }
        plots.values().forEach(plot -> pages.add(List.of(plot)));
        pages.removeIf(List::isEmpty);
        return pages;
    }

    @Override
    public Optional<Job> jobFor(Session session, List<Path> files) {
        return PlateTools.jobFor(session, files).or(() -> NewSequence.jobFor(session, files));
    }

    private static List<Plot> take(Map<String, Plot> plots, String... keys) {
        List<Plot> taken = Stream.of(keys)
                .filter(plots::containsKey)
                .map(key -> Objects.requireNonNull(plots.get(key)))
                .toList();
        plots.keySet().removeAll(List.of(keys));
        return taken;
    }

    private static void accept(Session session, List<Check> obstacles) {
        List<String> labels = obstacles.stream()
                .map(check -> (check.label() + ": " + check.statisticText()).strip())
                .toList();
        Setting<String> which = Setting.choice("check", "Failed check", labels.toArray(String[]::new))
                .help("Its results are released and flagged. The check still shows as failed, with your reason.");
        SettingsForm.ask("Accept a failed check", List.of(which), Settings.DEFAULTS)
                .map(answer -> obstacles.get(labels.indexOf(answer.get(which))))
                .ifPresent(check -> session.edit(
                        BatchSettings.ACCEPT.with(Settings.DEFAULTS.with(BatchSettings.CHECK, check.key()))));
    }
}
