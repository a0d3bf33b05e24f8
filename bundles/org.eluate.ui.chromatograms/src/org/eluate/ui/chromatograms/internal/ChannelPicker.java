package org.eluate.ui.chromatograms.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.analysis.info.SpectraJobs;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.core.Progress;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Spectra;
import org.eluate.runtime.Plugins;
import org.eluate.ui.Session;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** The lists of a run's channels and wavelengths, above its spectra if it has any. */
final class ChannelPicker {
    private static final String ALL_WAVELENGTHS = "Maximum of all";
    private static final int MARGIN = 5;

    private record Loaded(List<String> channels, int channel, Optional<Result> spectra) {}

    private final Composite parent;
    private final Combo channel;
    private final Label wavelengthLabel;
    private final Combo wavelength;
    private final Label summary;
    private final SpectraPane spectra;
    private double[] wavelengths = {};
    private Job reading = Job.of(SpectraJobs.ID);

    ChannelPicker(Composite parent) {
        this.parent = parent;
        Controls.column(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        bar.setLayout(new GridLayout(4, false));
        Controls.label(bar, "Channel");
        channel = Controls.combo(bar);
        wavelengthLabel = Controls.label(bar, "Wavelength");
        wavelength = Controls.combo(bar);
        summary = Controls.paragraph(parent, "", Look.MUTED);
        ((GridData) summary.getLayoutData()).horizontalIndent = MARGIN;
        spectra = new SpectraPane(parent, nm -> choose(Math.rint(nm)));
        channel.addListener(SWT.Selection, event -> chooseChannel());
        wavelength.addListener(
                SWT.Selection,
                event -> choose(
                        wavelength.getSelectionIndex() < 1
                                ? Double.NaN
                                : wavelengths[wavelength.getSelectionIndex() - 1]));
    }

    /** Reads the job's run in the background, unless the same one is shown in the same way already. */
    void show(Job job) {
        Job wanted = Job.of(SpectraJobs.ID)
                .withFiles(SpectraJobs.FILE, job.files(Integrator.RUN))
                .withSettings(job.settings().only(ReadSettings.FOR_RUNS));
        if (!wanted.equals(reading)) {
            reading = wanted;
            Workspace.inBackground("Reading the channels", progress -> load(wanted, progress), loaded -> {
                if (!parent.isDisposed() && wanted.equals(reading)) {
                    show(loaded);
                }
            });
        }
    }

    private static Loaded load(Job job, Progress progress) {
        Settings settings = job.settings();
        Run run = Plugins.engine().read(job.files(SpectraJobs.FILE).get(0), settings);
        List<Channel> all = run.channels();
        Channel chosen = run.channel(settings.get(ReadSettings.CHANNEL));
        if (settings.has(ReadSettings.WAVELENGTH) && !settings.has(ReadSettings.CHANNEL)) {
            chosen = all.stream().filter(Spectra.class::isInstance).findFirst().orElse(chosen);
        }
        List<String> names = all.stream()
                .map(each -> (all.indexOf(each) + 1) + ": " + each.name()
                        + (each.unit().isEmpty() ? "" : " (" + each.unit() + ")"))
                .toList();
        return new Loaded(
                names,
                all.indexOf(chosen),
                chosen instanceof Spectra
                        ? Optional.of(Workspace.calculate(job, progress).result())
                        : Optional.empty());
    }

    private void show(Loaded loaded) {
        channel.setItems(loaded.channels.toArray(String[]::new));
        channel.select(loaded.channel);
        wavelengths = loaded.spectra
                .flatMap(result -> result.attachment(Spectra.class))
                .map(Spectra::wavelengthsNm)
                .orElse(new double[0]);
        wavelength.setItems(ALL_WAVELENGTHS);
        Arrays.stream(wavelengths).forEach(nm -> wavelength.add(Rounding.DEFAULT.format(nm) + " nm"));
        wavelength.select(1
                + reading.settings().get(ReadSettings.WAVELENGTH).stream()
                        .mapToInt(this::nearest)
                        .findFirst()
                        .orElse(-1));
        wavelengthLabel.setVisible(wavelengths.length > 0);
        wavelength.setVisible(wavelengths.length > 0);
        summary.setText(
                loaded.channels.size() == 1
                        ? "This run has one channel, and no spectra."
                        : "Choose the channel to integrate. This one has no spectra.");
        Controls.reveal(summary, loaded.spectra.isEmpty());
        spectra.show(loaded.spectra);
        parent.layout(true, true);
    }

    private int nearest(double nm) {
        int nearest = -1;
        for (int i = 0; i < wavelengths.length; i++) {
            nearest = nearest < 0 || Math.abs(wavelengths[i] - nm) < Math.abs(wavelengths[nearest] - nm) ? i : nearest;
        }
        return nearest;
    }

    private void chooseChannel() {
        Session session = Workspace.session();
        Settings settings = session.job()
                .settings()
                .with(ReadSettings.CHANNEL, channel.getSelectionIndex() + 1)
                .with(ReadSettings.WAVELENGTH, OptionalDouble.empty());
        session.change("Channel", session.job().withSettings(settings));
    }

    private void choose(double nm) {
        Workspace.session()
                .set(
                        ReadSettings.WAVELENGTH,
                        Double.isNaN(nm) ? OptionalDouble.empty() : OptionalDouble.of(wavelengths[nearest(nm)]));
    }
}
