package org.eluate.analysis.simdist.internal.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.analysis.simdist.internal.curve.Degrees;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Edit;
import org.eluate.core.job.EditAction;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.signal.Signal;

/** {@code simdist-calibrate}: the first run gives the calibration, and any others its repeatability. */
public final class CalibrationAnalysis implements Analysis {
    private static final Input RUNS =
            Input.run("paraffins", "The n-paraffin run, then any repeats of it").all();
    private static final Input BLANK =
            Input.run("blank", "A blank run, for the drift").optional();

    @Override
    public List<Input> inputs() {
        return List.of(RUNS, BLANK);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> all = new ArrayList<>(List.of(
                Mixture.CARBONS,
                Mixture.COMPONENTS,
                Mixture.SOLVENT_MASS,
                Simdist.SOLVENT_END,
                Degrees.SHOWN,
                Agreement.RESPONSE_LIMIT,
                Agreement.RESPONSE_REFERENCE,
                Agreement.RETENTION_LIMIT));
        all.addAll(Performance.SETTINGS);
        return all;
    }

    @Override
    public List<EditAction> editActions() {
        return List.of(Simdist.ASSIGN, Simdist.DROP);
    }

    @Override
    public Result run(Context context) {
        Result.Builder result =
                Result.builder("Paraffin calibration from " + context.file(RUNS).getFileName());
        Agreement agreement = new Agreement();
        List<ParaffinRun> runs = new ArrayList<>();
        for (Path file : context.files(RUNS)) {
            ParaffinRun run = assigned(file, context, context.job().edits());
            run.warnings().forEach(warning -> result.warn(file.getFileName() + ": " + warning));
            run.minutes()
                    .forEach((carbon, minutes) -> agreement.add(
                            carbon,
                            minutes,
                            run.peakOf(carbon).map(IntegratedPeak::area).orElse(Double.NaN),
                            Mixture.massOf(carbon, context.settings())));
            runs.add(run);
        }
        Calibration calibration = runs.get(0).calibration();
        Signal trace = runs.get(0).integration().signal();
        Performance performance = new Performance(runs.get(0), context.settings());
        result.add(plot(trace, calibration))
                .add(calibration.plot(context.get(Degrees.SHOWN)))
                .add(calibration.table())
                .add(performance.resolution())
                .add(performance.skew())
                .add(performance.sensitivity(agreement.totalMass(context.settings())))
                .add(performance.drift(
                        context.optionalFile(BLANK).map(context::readSignal).orElse(trace)));
        agreement.report(context.settings(), result);
        return result.warnAll(calibration.warnings()).attach(calibration).build();
    }

    private static ParaffinRun assigned(Path file, Context context, List<Edit> edits) {
        try {
            return new ParaffinRun(context.readSignal(file), context, edits);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private static Plot plot(Signal trace, Calibration calibration) {
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Line("", Series.of(trace), Style.INK)));
        for (int row = 0; row < calibration.paraffins().size(); row++) {
            Calibration.Paraffin paraffin = calibration.paraffins().get(row);
            double[] x = {paraffin.minutes()};
            double[] y = {trace.valueAt(x[0])};
            RowRef ref = new RowRef(Simdist.CALIBRATION_TABLE, row);
            layers.add(new Layer.Points("", Series.of(x, y), Style.series(0), List.of(), List.of(ref)));
            layers.add(new Layer.Label("C" + paraffin.carbon(), x[0], y[0], y[0], ref));
        }
        return Plot.of(
                Simdist.TRACE_PLOT, "Paraffin run", Axis.of("Time", "min"), Axis.of("Signal", trace.unit()), layers);
    }
}
