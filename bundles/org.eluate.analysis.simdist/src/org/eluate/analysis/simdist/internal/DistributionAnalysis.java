package org.eluate.analysis.simdist.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.analysis.simdist.internal.calibration.Calibration;
import org.eluate.analysis.simdist.internal.calibration.CalibrationSource;
import org.eluate.analysis.simdist.internal.calibration.Mixture;
import org.eluate.analysis.simdist.internal.curve.Conversions;
import org.eluate.analysis.simdist.internal.curve.CorrelatedD86;
import org.eluate.analysis.simdist.internal.curve.Curve;
import org.eluate.analysis.simdist.internal.curve.CurvePlot;
import org.eluate.analysis.simdist.internal.curve.CurveTables;
import org.eluate.analysis.simdist.internal.curve.Degrees;
import org.eluate.analysis.simdist.internal.curve.Specification;
import org.eluate.analysis.simdist.internal.slices.CorrectedRun;
import org.eluate.analysis.simdist.internal.slices.SliceSettings;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Setting;

/** {@code simdist}: from a sample's trace to its certificate. */
public final class DistributionAnalysis implements Analysis {
    private static final Input SAMPLE = Input.run("sample", "A sample's run").each();
    private static final Input CALIBRATION =
            Input.other("calibration", "An n-paraffin run, its job, or a table of carbon_number, retention_time_min");
    private static final Input BLANK = Input.run("blank", "The blank run").optional();
    private static final Input MEASURED = Input.table(
                    "measured-d86",
                    "The sample's measured D86 curve",
                    CurveTables.POINT,
                    CurveTables.D86.alsoCalled("temperature", "d86_measured", "measured"))
            .optional();
    private static final Input OVERLAYS =
            Input.run("overlay", "Other samples to draw beside it").all().optional();
    private static final Setting<String> EVERY = Setting.choice("report-every", "Report every", "1", "5", "10")
            .unit("%")
            .help("The step of the printed distribution.")
            .in("Report");
    private static final Setting<Boolean> CONVERSIONS = Setting.flag(
                    "conversions", "Riazi-Daubert and API conversions", false)
            .help("Adds D86 and true boiling point by the Riazi-Daubert and API conversions.")
            .in("Report");

    /** D6417's bounds on the width of a slice, as shares of the last paraffin's time. */
    private static final double[] SLICE_SHARES = {0.0002, 0.002};

    @Override
    public List<Input> inputs() {
        return List.of(SAMPLE, CALIBRATION, BLANK, MEASURED, OVERLAYS);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> all = new ArrayList<>(SliceSettings.ALL);
        all.addAll(List.of(
                Degrees.SHOWN,
                EVERY,
                CONVERSIONS,
                Specification.PRODUCT,
                Specification.LIMITS,
                CorrelatedD86.POINTS,
                Cuts.NAMED,
                Cuts.STEP,
                ReferenceOil.NAME,
                ReferenceOil.PROFILE,
                Mixture.CARBONS,
                Mixture.COMPONENTS));
        return all;
    }

    @Override
    public Result run(Context context) {
        Degrees scale = context.get(Degrees.SHOWN);
        CorrectedRun run = new CorrectedRun(context.file(SAMPLE), context.optionalFile(BLANK), context);
        CalibrationSource source = CalibrationSource.read(context.file(CALIBRATION), context);
        Distribution distribution = new Distribution(run.elution(), source.calibration());
        Curve curve = distribution.curve();
        CorrelatedD86 d86 = new CorrelatedD86(curve, context.settings());
        Curve measured = context.optionalFile(MEASURED)
                .map(file -> CurveTables.read(context.readTable(MEASURED), CurveTables.D86, context.settings()))
                .orElse(new Curve(new TreeMap<>()));
        Rounding thousandths = Rounding.decimals(3);
        Result.Builder result = Result.builder(
                        "Simulated distillation of " + context.file(SAMPLE).getFileName())
                .value("ibp", "IBP", scale.reported(curve.at(Curve.IBP)), scale.symbol(), scale.reportedRounding())
                .value("fbp", "FBP", scale.reported(curve.at(Curve.FBP)), scale.symbol(), scale.reportedRounding())
                .value("vabp", "VABP of D86", scale.of(d86.curve().vabp()), scale.symbol(), Rounding.decimals(1))
                .value("elution_start_min", "Start", run.elution().startMin(), "min", thousandths)
                .value("elution_end_min", "End", run.elution().endMin(), "min", thousandths)
                .value(
                        "sample_area",
                        "Area",
                        run.elution().area(),
                        (run.sample().unit().isEmpty() ? "signal" : run.sample().unit()) + "·s")
                .addAll(Specification.judge(curve, d86.curve(), context.settings()))
                .addAll(d86.against(measured));
        ReferenceOil.judge(distribution, context.settings(), result);
        result.add(distribution.printed(scale, Integer.parseInt(context.get(EVERY))))
                .add(d86.table())
                .add(distribution.table(scale))
                .add(source.calibration().table().asDetail())
                .warnAll(run.warnings())
                .warnAll(source.warnings())
                .warnAll(sliceWarnings(run, source.calibration()))
                .warnAll(distribution.warnings(scale))
                .warnAll(d86.warnings());
        new Cuts(distribution, context.settings()).table().ifPresent(result::add);
        CurvePlot curves = new CurvePlot(scale)
                .add("D2887", curve, "")
                .add("D86, correlated", d86.curve(), "d86")
                .add("D86, measured", measured, "");
        if (context.get(CONVERSIONS)) {
            Conversions conversions = Conversions.of(Conversions.Kind.D2887, curve);
            result.add(conversions.table(scale)).warnAll(conversions.warnings());
        }
        for (Path other : context.files(OVERLAYS)) {
            CorrectedRun beside = new CorrectedRun(other, context.optionalFile(BLANK), context);
            curves.add(
                    String.valueOf(other.getFileName()),
                    new Distribution(beside.elution(), source.calibration()).curve(),
                    "");
        }
        return result.add(traces(run, distribution, context))
                .add(curves.build())
                .add(source.calibration().plot(scale))
                .build();
    }

    private static List<String> sliceWarnings(CorrectedRun run, Calibration calibration) {
        double share = run.sample().time().stepMin() / calibration.last().minutes();
        if (share >= SLICE_SHARES[0] && share <= SLICE_SHARES[1]) {
            return List.of();
        }
        Rounding shown = Rounding.significant(2);
        double last = 60 * calibration.last().minutes();
        return List.of("Slices of " + shown.format(share * last) + " s are outside the usual "
                + shown.format(SLICE_SHARES[0] * last) + " to " + shown.format(SLICE_SHARES[1] * last)
                + " s for this calibration" + (share < SLICE_SHARES[0] ? "; 'bunch' widens them." : "."));
    }

    private static Plot traces(CorrectedRun run, Distribution distribution, Context context) {
        Degrees scale = context.get(Degrees.SHOWN);
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Line("Sample", Series.of(run.sample()), Style.MUTED)));
        run.blank().ifPresent(blank -> layers.add(new Layer.Line("Blank", Series.of(blank), Style.series(1))));
        layers.add(new Layer.Line("Corrected", Series.of(run.corrected()), Style.series(0)));
        for (double point : List.of(Curve.IBP, Curve.FBP)) {
            layers.add(new Layer.Rule(Curve.label(point), true, run.elution().minutesAt(point), Style.ALERT));
        }
        layers.add(new Layer.Rule(
                "Start", true, run.elution().startMin(), Style.series(2).dashed()));
        layers.add(new Layer.Rule(
                "End", true, run.elution().endMin(), Style.series(2).dashed()));
        context.get(Simdist.SOLVENT_END)
                .ifPresent(end -> layers.add(new Layer.Rule("Solvent", true, end, Style.MUTED.dashed())));
        // The solvent would otherwise set the scale.
        double top = run.corrected().max();
        Axis signal = Axis.of("Signal", run.sample().unit()).from(-0.04 * top, 1.2 * top);
        return Plot.of(Simdist.TRACE_PLOT, "Sample, blank and corrected trace", Axis.of("Time", "min"), signal, layers)
                .withTop(distribution.calibration().boilingPointAxis(scale));
    }
}
