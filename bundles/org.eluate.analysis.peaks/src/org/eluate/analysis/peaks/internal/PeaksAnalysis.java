package org.eluate.analysis.peaks.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.analysis.peaks.Noise;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;

/** Integrates one run. */
public final class PeaksAnalysis implements Analysis {
    private static final Input RUN = Input.run(Integrator.RUN, "Run").each();
    private static final Input BLANK = Input.run("blank", "Blank to subtract").optional();
    private static final Input ALKANES =
            Input.run("alkanes", "Run of n-alkanes").optional();

    private static final Setting<OptionalDouble> FIRST_ALKANE = Setting.optionalNumber("first-alkane", "First n-alkane")
            .atLeast(1)
            .atMost(100)
            .help("The carbon number of the first peak in the run of n-alkanes.")
            .in(IntegrationSettings.FIGURES);
    private static final Setting<Boolean> VENDOR = Setting.flag("vendor-peaks", "Vendor's peaks", false)
            .help("Show the peak table that the file carries beside this one.")
            .in(IntegrationSettings.FIGURES);

    @Override
    public List<Input> inputs() {
        return List.of(RUN, BLANK, ALKANES);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> settings = new ArrayList<>(Integrator.settings(installed));
        settings.addAll(List.of(FIRST_ALKANE, VENDOR));
        return settings;
    }

    @Override
    public List<EditAction> editActions() {
        return Integrator.EDIT_ACTIONS;
    }

    @Override
    public Result run(Context context) {
        Path file = context.file(RUN);
        Signal recorded = context.readSignal(file);
        Optional<AlkaneRun> alkanes = context.optionalFile(ALKANES).map(own -> alkanes(own, context));
        Settings settings =
                alkanes.map(ladder -> ladder.applyTo(context.settings())).orElse(context.settings());
        Optional<Signal> blank = context.optionalFile(BLANK).map(context::readSignal);
        Integration found = new Pipeline(settings, context.extensions(), context.progress())
                .integrate(
                        recorded, blank, Integrator.editsOf(file, context.job().edits()));

        Result.Builder result = Result.builder("Peaks of " + file.getFileName())
                .add(found.plot())
                .add(found.table());
        result.addAll(found.checks()).warnAll(found.warnings()).attach(found);
        summarise(found, result);
        if (found.peaks().isEmpty()) {
            result.warn("No peak is found.");
        }
        if (blank.isPresent() || settings.has(IntegrationSettings.BASELINE) && found.signal() != recorded) {
            result.add(PeakPlot.subtraction(recorded, Traces.minus(recorded, found.signal())));
        }
        alkanes.ifPresent(ladder -> result.add(ladder.table()).warnAll(ladder.warnings(new RetentionIndex(settings))));
        if (context.get(VENDOR) && recorded.reportedPeaks().isEmpty()) {
            result.warn(
                    "The file carries no peak table for this channel. That of an Agilent run is read when its .D folder is opened.");
        } else if (context.get(VENDOR)) {
            result.add(VendorTable.of(recorded, found));
        }
        return result.build();
    }

    private static AlkaneRun alkanes(Path file, Context context) {
        double first = context.get(FIRST_ALKANE).orElse(Double.NaN);
        if (first != Math.rint(first)) {
            throw new InputException(
                    "a run of n-alkanes needs the whole carbon number of its first peak as 'first-alkane'");
        }
        Settings plain = context.settings().with(Compounds.SETTING, List.of()).with(Suitability.SETTING, List.of());
        try {
            Pipeline pipeline = new Pipeline(plain, context.extensions(), context.progress());
            return AlkaneRun.of(
                    pipeline.integrate(context.readSignal(file), Optional.empty(), List.of())
                            .peaks(),
                    (int) first);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private static void summarise(Integration found, Result.Builder result) {
        String unit = found.signal().unit();
        Noise noise = found.noise();
        Rounding three = Rounding.significant(3);
        result.value("peak_count", "Peaks", found.peaks().size())
                .value(
                        "total_area",
                        "Total area",
                        found.peaks().stream()
                                .mapToDouble(IntegratedPeak::area)
                                .filter(area -> area > 0)
                                .sum(),
                        Figure.AREA.unit(unit));
        if (Double.isNaN(noise.sd())) {
            result.value("noise", "Noise", "not applicable: no stretch of the run has noise");
            return;
        }
        result.value("noise_sd", "Noise, standard deviation", noise.sd(), unit, three)
                .value("noise_peak_to_peak", "Noise, peak to peak", noise.peakToPeak(), unit, three)
                .value("drift_per_min", "Drift", noise.driftPerMin(), unit + "/min", three)
                .value("noise_from_min", "Noise measured from", noise.fromMin(), "min", Rounding.decimals(3))
                .value("noise_to_min", "Noise measured to", noise.toMin(), "min", Rounding.decimals(3));
    }
}
