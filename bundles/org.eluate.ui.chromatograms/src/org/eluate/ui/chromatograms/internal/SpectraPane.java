package org.eluate.ui.chromatograms.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eluate.analysis.info.SpectraJobs;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.signal.Spectra;
import org.eluate.ui.Interaction;
import org.eluate.ui.Session;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.PlotCanvas;

/** The time-by-wavelength map, and the spectrum under the cursor or of the selected peak. A click picks a wavelength. */
final class SpectraPane {
    private final SashForm sash;
    private final PlotCanvas map;
    private final PlotCanvas spectrum;
    private Optional<Result> shown = Optional.empty();

    SpectraPane(Composite parent, DoubleConsumer picked) {
        sash = new SashForm(parent, SWT.HORIZONTAL);
        Controls.fill(sash);
        sash.setVisible(false);
        map = new PlotCanvas(sash);
        spectrum = new PlotCanvas(sash);
        sash.setWeights(3, 2);
        map.setInteraction(Interaction.NONE);
        spectrum.setInteraction(Interaction.NONE);
        map.onMove(at -> showSpectrumAt(at.x()));
        map.onClick(at -> picked.accept(at.y()));
        spectrum.onClick(at -> picked.accept(at.x()));
        Workspace.onSelection(sash, () -> {
            Session session = Workspace.session();
            PeakTools.of(session)
                    .flatMap(peaks -> peaks.peakOf(session.selection()))
                    .ifPresent(peak -> showSpectrumAt(peak.rtMin()));
        });
    }

    /** Shows a result of the analysis of spectra, or nothing. */
    void show(Optional<Result> result) {
        shown = result;
        sash.setVisible(result.isPresent());
        result.ifPresent(own -> {
            Plot whole = plot(own, SpectraJobs.MAP);
            List<Layer> layers = whole.layers().stream()
                    .filter(layer -> !(layer instanceof Layer.Rule rule && rule.upright()))
                    .toList();
            map.show(Plot.of(whole.key(), "", whole.x(), whole.y(), layers));
            showSpectrumAt(own.number("time_min"));
        });
    }

    private void showSpectrumAt(double minutes) {
        shown.ifPresent(result -> result.attachment(Spectra.class).ifPresent(spectra -> {
            int index = spectra.time().nearest(minutes);
            Plot first = plot(result, SpectraJobs.SPECTRUM);
            String name = "At " + Rounding.decimals(3).format(spectra.time().minutes(index)) + " min";
            List<Layer> layers = new ArrayList<>(first.layers());
            layers.set(
                    0,
                    new Layer.Line(name, Series.of(spectra.wavelengthsNm(), spectra.spectrum(index)), Style.series(0)));
            spectrum.show(Plot.of(first.key(), name, first.x(), first.y(), layers));
        }));
    }

    private static Plot plot(Result result, String key) {
        return result.parts(Plot.class).stream()
                .filter(plot -> plot.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
