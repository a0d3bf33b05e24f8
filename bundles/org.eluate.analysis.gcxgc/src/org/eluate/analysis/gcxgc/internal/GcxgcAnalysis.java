package org.eluate.analysis.gcxgc.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.Look;
import org.eluate.analysis.gcxgc.Look.Picture;
import org.eluate.analysis.gcxgc.Scene;
import org.eluate.analysis.gcxgc.Template;
import org.eluate.analysis.gcxgc.internal.detection.Detection;
import org.eluate.analysis.gcxgc.internal.detection.Spot;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** Folds a modulated run, and finds, names and groups its peaks. */
public final class GcxgcAnalysis implements Analysis {
    @Override
    public List<Input> inputs() {
        return List.of(Processing.RUN, Processing.VALVE_LOG, Processing.REFERENCE);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> settings = new ArrayList<>(List.of(
                Processing.PERIOD,
                Gcxgc.PHASE,
                Processing.DELAY,
                Processing.DERIVATIVE_WINDOW,
                Processing.NOISE_FACTOR,
                Processing.SLOPE_FACTOR,
                Processing.VALLEY_DEPTH,
                Processing.MIN_VOLUME,
                Processing.JET_TIME,
                Template.PEAKS,
                Template.GROUPS,
                MatchWindows.WINDOW_1,
                MatchWindows.WINDOW_2,
                MatchWindows.MARKER_WINDOW,
                Template.PHASE,
                Processing.HOLD_UP_1,
                Processing.HOLD_UP_2,
                Processing.POLAR_AXES));
        settings.addAll(Look.SETTINGS);
        return settings;
    }

    @Override
    public List<EditAction> editActions() {
        return List.of(Gcxgc.REMOVE, Gcxgc.MERGE);
    }

    @Override
    public Result run(Context context) {
        List<String> warnings = new ArrayList<>();
        Settings settings = context.settings();
        Path file = context.file(Processing.RUN);
        context.progress().report("Folding", 0);
        Prepared run =
                Prepared.of(context, file, context.optionalFile(Processing.VALVE_LOG), Optional.empty(), warnings);
        FoldedRun image = run.image();
        context.progress().report("Finding the peaks", 0.4);
        Detection detection = run.detect(context);
        Check fit = PeriodFit.check(detection, run.trace(), image.period(), warnings);
        Findings findings = Findings.of(detection.spots(), context.job(), image.period(), warnings);
        Optional<FoldedRun> reference = context.optionalFile(Processing.REFERENCE)
                .map(other -> Reference.of(context, other, run, findings.placement(), warnings));
        Scene scene = new RunScene(
                image,
                reference,
                run.conditioned().noise(),
                run.conditioned().top(),
                findings,
                settings.get(Processing.POLAR_AXES));

        Result.Builder result =
                Result.builder("GC×GC peaks of " + file.getFileName()).attach(scene);
        addValues(result, run, detection, findings, settings);
        result.add(fit);
        pictures(settings, scene, warnings)
                .forEach(picture -> result.add(scene.plot(settings.with(Look.PICTURE, picture))));
        Tables tables = new Tables(findings, image, settings);
        if (!findings.placement().outlines().isEmpty()) {
            result.add(tables.groups());
        }
        if (!findings.placement().rows().isEmpty()) {
            result.add(tables.named());
        }
        result.add(tables.peaks());
        if (!findings.legend().isEmpty()) {
            result.paragraph("Flags. " + findings.legend() + ".");
        }
        return result.warnAll(warnings).build();
    }

    private static List<Picture> pictures(Settings settings, Scene scene, List<String> warnings) {
        Picture chosen = settings.get(Look.PICTURE);
        List<Picture> comparisons = List.of(Picture.OVERLAY, Picture.DIFFERENCE);
        if (comparisons.contains(chosen) && !scene.hasReference()) {
            warnings.add("The overlay and the difference need a run to compare with (--reference).");
            return List.of(Picture.MAP);
        }
        return Stream.concat(
                        Stream.of(Picture.MAP, chosen), comparisons.stream().filter(each -> scene.hasReference()))
                .distinct()
                .toList();
    }

    private static void addValues(
            Result.Builder result, Prepared run, Detection detection, Findings findings, Settings settings) {
        FoldedRun image = run.image();
        double step = run.trace().step();
        result.value("period_s", "Period", image.period(), "s")
                .value("period_source", "Source of the period", run.timing().source())
                .value("modulations", "Modulations", image.columns())
                .value("rate_hz", "Sampling rate", 1 / step, "Hz")
                .value(
                        "drift_ms",
                        "Drift of slices in a modulation",
                        1000 * detection.drift(),
                        "ms",
                        Rounding.decimals(1))
                .value(
                        "noise",
                        "Noise (standard deviation)",
                        run.conditioned().noise(),
                        image.signal().unit(),
                        Rounding.significant(3))
                .value(
                        "derivative_window_ms",
                        "Derivative window",
                        1000 * step * run.conditioned().window(),
                        "ms",
                        Rounding.decimals(0))
                .value("peak_count", "Peaks", findings.spots().size())
                .value("total_volume", "Total volume", Spot.total(findings.spots()), Tables.volumeUnit(image))
                .value("polar_axes", "Polar axes", PolarAxes.of(settings.get(Processing.POLAR_AXES), image));
    }
}
