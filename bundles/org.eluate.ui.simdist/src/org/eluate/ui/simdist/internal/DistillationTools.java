package org.eluate.ui.simdist.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Style;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.Handle;
import org.eluate.ui.Interaction;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Pointer;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;

/** Dragging the limits of elution on a sample's trace, and correcting the paraffins of a calibration run. */
public final class DistillationTools implements Interaction {
    private static boolean shows(Session session, String analysis, Plot plot) {
        return session.job().analysis().equals(analysis) && plot.key().equals(Simdist.TRACE_PLOT);
    }

    private static Result result(Session session) {
        return session.outcome().orElseThrow().result();
    }

    /** A mouse cannot mean more than a thousandth of a minute. */
    private static double minutes(Pointer at) {
        return Math.rint(1000 * at.x()) / 1000;
    }

    @Override
    public List<List<Plot>> pages(Result result) {
        return result.parts(Plot.class).stream().map(List::of).toList();
    }

    @Override
    public List<Tool> tools(Session session, Plot plot) {
        if (!shows(session, Simdist.DISTRIBUTION, plot)) {
            return List.of();
        }
        return List.of(
                new Tool(
                        "Solvent",
                        "Click where the solvent ends",
                        Tool.Gesture.CLICK,
                        at -> session.set(Simdist.SOLVENT_END, OptionalDouble.of(minutes(at.get(0))))),
                new Tool(
                        "Exclude",
                        "Drag across a time that is no part of the sample",
                        Tool.Gesture.RANGE,
                        ends -> exclude(session, ends)));
    }

    private static void exclude(Session session, List<Pointer> ends) {
        List<Settings> windows = new ArrayList<>(session.job().settings().get(Simdist.EXCLUDED));
        windows.add(Settings.DEFAULTS.with(Simdist.FROM, minutes(ends.get(0))).with(Simdist.TO, minutes(ends.get(1))));
        session.set(Simdist.EXCLUDED, windows);
    }

    @Override
    public List<Handle> handles(Session session, Plot plot) {
        List<Handle> handles = new ArrayList<>();
        if (shows(session, Simdist.DISTRIBUTION, plot)) {
            handles.add(handle(session, Simdist.START, result(session).number("elution_start_min")));
            handles.add(handle(session, Simdist.END, result(session).number("elution_end_min")));
            session.job()
                    .settings()
                    .get(Simdist.SOLVENT_END)
                    .ifPresent(end -> handles.add(handle(session, Simdist.SOLVENT_END, end)));
        } else if (shows(session, Simdist.CALIBRATE, plot)
                && session.selection().table().equals(Simdist.CALIBRATION_TABLE)) {
            Table table = result(session).table(Simdist.CALIBRATION_TABLE);
            int row = session.selection().row();
            if (row >= 0 && row < table.rows().size()) {
                double carbon = table.number(row, "carbon_number");
                handles.add(Handle.upright(
                        "Drag to the peak of C" + (int) carbon,
                        table.number(row, "retention_time_min"),
                        at -> assign(session, carbon, at)));
            }
        }
        return handles;
    }

    private static Handle handle(Session session, Setting<OptionalDouble> setting, double minutes) {
        return Handle.upright(setting.label(), minutes, at -> session.set(setting, OptionalDouble.of(minutes(at))));
    }

    private static void assign(Session session, double carbon, Pointer at) {
        session.edit(Simdist.ASSIGN.with(
                Settings.DEFAULTS.with(Simdist.CARBON, carbon).with(Simdist.TIME, minutes(at))));
    }

    @Override
    public List<MenuEntry> plotMenu(Session session, Plot plot, Pointer at) {
        Settings settings = session.job().settings();
        if (shows(session, Simdist.DISTRIBUTION, plot) && (settings.has(Simdist.START) || settings.has(Simdist.END))) {
            Settings automatic =
                    settings.with(Simdist.START, OptionalDouble.empty()).with(Simdist.END, OptionalDouble.empty());
            return List.of(new MenuEntry(
                    "Find the start and the end automatically",
                    () -> session.change("Automatic limits", session.job().withSettings(automatic))));
        } else if (shows(session, Simdist.CALIBRATE, plot)) {
            Table table = result(session).table(Simdist.CALIBRATION_TABLE);
            double before = table.number(0, "carbon_number") - 2;
            for (int row = 0; row < table.rows().size() && table.number(row, "retention_time_min") < at.x(); row++) {
                before = table.number(row, "carbon_number");
            }
            return List.of(before, before + 1, before + 2).stream()
                    .filter(carbon -> carbon >= 1)
                    .map(carbon -> new MenuEntry("This is C" + carbon.intValue(), () -> assign(session, carbon, at)))
                    .toList();
        }
        return List.of();
    }

    @Override
    public List<MenuEntry> rowMenu(Session session, RowRef row) {
        if (!session.job().analysis().equals(Simdist.CALIBRATE) || !row.table().equals(Simdist.CALIBRATION_TABLE)) {
            return List.of();
        }
        double carbon = result(session).table(row.table()).number(row.row(), "carbon_number");
        return List.of(new MenuEntry(
                "Leave out C" + (int) carbon,
                () -> session.edit(Simdist.DROP.with(Settings.DEFAULTS.with(Simdist.CARBON, carbon)))));
    }

    /** The curves of the rest of the batch, behind those of the sample that is shown. */
    @Override
    public List<Layer> overlays(Session session, Plot plot) {
        List<Layer> others = new ArrayList<>();
        for (Outcome other : plot.key().equals(Simdist.CURVE_PLOT) ? session.outcomes() : List.<Outcome>of()) {
            for (Plot curves : other.result() == result(session)
                    ? List.<Plot>of()
                    : other.result().parts(Plot.class)) {
                if (curves.key().equals(plot.key())
                        && curves.layers().get(0) instanceof Layer.Line d2887
                        && !isDrawn(d2887, plot)) {
                    others.add(new Layer.Line("Other samples, D2887", d2887.series(), Style.MUTED));
                }
            }
        }
        return others;
    }

    // With Overlay ticked it is there already, under its own name.
    private static boolean isDrawn(Layer.Line curve, Plot plot) {
        return plot.layers().stream()
                .anyMatch(layer -> layer instanceof Layer.Line line && line.series() == curve.series());
    }
}
