package org.eluate.ui.chromatograms.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eluate.analysis.info.SpectraJobs;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.ui.Handle;
import org.eluate.ui.Interaction;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Pointer;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;
import org.eluate.ui.Workspace;

/** Direct manipulation of a chromatogram: its peaks, its timed events, and the cursors of diode-array spectra. */
public final class ChromatogramTools implements Interaction {
    private static final String INFORMATION = "info";

    @Override
    public List<Tool> tools(Session session, Plot plot) {
        if (session.job().analysis().equals(SpectraJobs.ID)) {
            return List.of(new Tool(
                    "Pick",
                    "Click to choose the time or the wavelength",
                    Tool.Gesture.CLICK,
                    at -> pick(session, plot, at.get(0))));
        }
        return peaks(session, plot)
                .map(peaks -> both(peaks.tools(), new EventTools(session).tools()))
                .orElse(List.of());
    }

    @Override
    public List<Handle> handles(Session session, Plot plot) {
        return peaks(session, plot)
                .map(peaks -> both(peaks.handles(), new EventTools(session).handles()))
                .orElse(List.of());
    }

    @Override
    public List<Layer> overlays(Session session, Plot plot) {
        return peaks(session, plot)
                .map(peaks -> new EventTools(session).marks())
                .orElse(List.of());
    }

    @Override
    public List<MenuEntry> plotMenu(Session session, Plot plot, Pointer at) {
        return peaks(session, plot)
                .map(peaks -> both(peaks.menuAt(at), new EventTools(session).menuAt(at)))
                .orElse(List.of());
    }

    @Override
    public List<MenuEntry> rowMenu(Session session, RowRef row) {
        return PeakTools.of(session).map(peaks -> peaks.menuOf(row)).orElse(List.of());
    }

    @Override
    public List<MenuEntry> buttons(Session session) {
        if (List.of(INFORMATION, SpectraJobs.ID).contains(session.job().analysis())) {
            return List.of(new MenuEntry("Integrate", () -> integrate(session.job())));
        }
        if (PeakTools.of(session).isEmpty()) {
            return List.of();
        }
        return List.of(
                new MenuEntry("Channels", () -> Workspace.showView(ChannelsView.ID)),
                new MenuEntry("Export trace…", () -> TraceExport.ask(session.job())));
    }

    private static void integrate(Job looked) {
        Workspace.open(Job.of(Integrator.ANALYSIS)
                .withFiles(Integrator.RUN, looked.files(SpectraJobs.FILE))
                .withSettings(looked.settings().only(ReadSettings.FOR_RUNS)));
    }

    private static Optional<PeakTools> peaks(Session session, Plot plot) {
        return PeakTools.of(session).filter(peaks -> plot.key().equals(Integration.PLOT));
    }

    private static void pick(Session session, Plot plot, Pointer at) {
        var settings = session.job().settings();
        if (!plot.key().equals(SpectraJobs.SPECTRUM)) {
            settings = settings.with(SpectraJobs.AT, OptionalDouble.of(Places.time(at.x())));
        }
        if (!plot.key().equals(SpectraJobs.TRACE)) {
            double nm = plot.key().equals(SpectraJobs.MAP) ? at.y() : at.x();
            settings = settings.with(ReadSettings.WAVELENGTH, OptionalDouble.of(Math.rint(nm)));
        }
        session.change("Cursor", session.job().withSettings(settings));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
