package org.example.drift;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.signal.Signal;

/** Fits a line to a blank run, and judges its slope. */
public final class DriftAnalysis implements Analysis {
    private static final Input BLANK = Input.run("blank-run", "A blank run").each();
    private static final Setting<Double> LIMIT = Setting.number("drift-limit", "Greatest drift", 1)
            .unit("signal/h")
            .above(0)
            .help("The drift that is still acceptable, in either direction.");

    @Override
    public List<Input> inputs() {
        return List.of(BLANK);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(LIMIT);
    }

    @Override
    public Result run(Context context) {
        Signal signal = context.readSignal(context.file(BLANK));
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < signal.size(); i++) {
            if (!Double.isNaN(signal.value(i))) {
                line.addData(signal.time().minutes(i), signal.value(i));
            }
        }
        if (line.getN() < 2) {
            throw new InputException("a drift needs at least two points");
        }
        double drift = 60 * line.getSlope();
        String unit = signal.unit() + "/h";
        Series fit = Series.curve(signal.time().startMin(), signal.time().endMin(), line::predict);
        List<Layer> layers = List.of(
                new Layer.Line("Blank", Series.of(signal), Style.MUTED), new Layer.Line("Fit", fit, Style.series(0)));
        String working = "the slope of a straight line through " + line.getN() + " points";
        return Result.builder("Drift of " + context.file(BLANK).getFileName())
                .value("drift", "Drift", drift, unit)
                .add(Check.atMost("drift_limit", "Drift", Math.abs(drift), context.get(LIMIT), unit, working))
                .add(Plot.of("blank", "Blank run", Axis.of("Time", "min"), Axis.of("Signal", signal.unit()), layers))
                .build();
    }
}
