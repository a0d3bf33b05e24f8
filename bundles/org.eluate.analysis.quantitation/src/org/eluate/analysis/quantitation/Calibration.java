package org.eluate.analysis.quantitation;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eluate.analysis.quantitation.internal.Curve;
import org.eluate.analysis.quantitation.internal.CurveChecks;
import org.eluate.analysis.quantitation.internal.CurveReport;
import org.eluate.analysis.quantitation.internal.DetectionLimits;
import org.eluate.core.InputException;
import org.eluate.core.plot.Axis;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Settings;
import org.eluate.stats.regression.Estimate;
import org.eluate.stats.regression.Fit;

/** A curve through the standards that were kept, with its limits and its valid range. Immutable. */
public final class Calibration {
    /** The ending of the key of the plot of the curve. */
    public static final String CURVE = "curve";

    /** The ending of the key of the plot of the residuals. */
    public static final String RESIDUALS = "residuals";

    /** The ending of the key of the plot of Huber's linearity curve. */
    public static final String LINEARITY = "linearity";

    /** The ending of the key of the table that has a row for each of {@link #standards()}. */
    public static final String STANDARDS = "standards";

    /**
     * What a curve relates.
     *
     * @param name of the analyte or the cell, or an empty string
     * @param prefix before the key of each part that describes it
     */
    public record Axes(String name, String prefix, Axis x, Axis y) {
        /** A label with the name after it. */
        public String label(String text) {
            return name.isEmpty() ? text : text + ", " + name;
        }
    }

    /** Every calibration of a result, attached to it for views. */
    public record All(List<Calibration> curves) {
        public All {
            curves = List.copyOf(curves);
        }
    }

    private final Axes axes;
    private final Settings settings;
    private final Curve curve;
    private final DetectionLimits limits;
    private final double lowest;
    private final double highest;

    private Calibration(Axes axes, Settings settings, Curve curve, double lowest, double highest) {
        this.axes = axes;
        this.settings = settings;
        this.curve = curve;
        this.limits = DetectionLimits.of(curve, settings.get(CalibrationSettings.LIMITS));
        this.lowest = lowest;
        this.highest = highest;
    }

    /**
     * Fits a curve as the {@link CalibrationSettings} say.
     *
     * @throws InputException if the standards allow none
     */
    public static Calibration of(Axes axes, List<Standard> standards, Settings settings) {
        Curve curve = Curve.of(standards, settings);
        return new Calibration(
                axes, settings, curve, curve.fit().minX(), curve.fit().maxX());
    }

    /** This calibration, valid between other limits than its standards, as one of a single level must be. */
    public Calibration validBetween(double from, double to) {
        return new Calibration(axes, settings, curve, from, to);
    }

    /** What it relates. */
    public Axes axes() {
        return axes;
    }

    /** The settings that it was fitted with. */
    public Settings settings() {
        return settings;
    }

    /** The fitted curve. After Huber's test its points are the means of the levels. */
    public Fit fit() {
        return curve.fit();
    }

    /** Every standard in the order given, with those that Huber's test rejects marked as excluded. */
    public List<Standard> standards() {
        return curve.standards();
    }

    /** The lower end of the valid range, whatever the limit of quantification. */
    public double lowest() {
        return lowest;
    }

    /** The upper end of the valid range. */
    public double highest() {
        return highest;
    }

    /** The limit of detection; NaN if the curve has no degrees of freedom. */
    public double lod() {
        return limits.detection();
    }

    /** The limit of quantification that the curve itself gives; NaN if it has no degrees of freedom. */
    public double curveLoq() {
        return limits.quantification();
    }

    /** The limit of quantification in force: the validated one if it is set, else the curve's. */
    public double loq() {
        return settings.get(CalibrationSettings.LOQ).orElse(curveLoq());
    }

    /** Reads one response. */
    public Reading read(double response) {
        return read(response, 1, loq());
    }

    /** Reads the mean of some responses against a limit of quantification. */
    public Reading read(double response, int replicates, double loq) {
        double x = fit().inverse(response, replicates).map(Estimate::value).orElse(Double.NaN);
        Reading reading = curve.reading(x, curve.standardError(x, replicates));
        // Past its vertex a curve has no inverse, but the side on which the response lies is still known.
        double place = Double.isNaN(x) ? Math.copySign(Double.POSITIVE_INFINITY, fit().vertex() - fit().meanX()) : x;
        double slack = 1e-12 * highest;
        if (place > highest + slack) {
            return reading.outside(Reading.Range.ABOVE_RANGE, highest);
        }
        Reading limited = againstLimits(reading, place, loq);
        return limited.isQuantified() && place < lowest - slack
                ? reading.outside(Reading.Range.BELOW_RANGE, lowest)
                : limited;
    }

    /** Reads a sample that shows no peak or spot. */
    public Reading notDetected() {
        double bound =
                DoubleStream.of(loq(), lowest).filter(each -> each > 0).max().orElse(Double.NaN);
        return Reading.NONE.outside(Reading.Range.NOT_DETECTED, bound);
    }

    /** Reads the sample of a standard addition: the distance from zero back to where the line meets the x axis. */
    public Reading extrapolate() {
        Estimate crossing = fit().inverseWithWeight(0, Double.POSITIVE_INFINITY).orElseThrow();
        Reading reading = curve.reading(-crossing.value(), crossing.standardError());
        return againstLimits(reading, reading.value(), loq());
    }

    /** The checks that must pass for its results to be released. */
    public List<Check> requirements() {
        return new CurveChecks(this, curve).requirements();
    }

    /** Its coefficients, limits, standards, plots, further checks and warnings, with keys that still lack the prefix. */
    public Result describe() {
        return new CurveReport(this, curve, limits).result();
    }

    private Reading againstLimits(Reading reading, double place, double loq) {
        if (place < lod()) {
            return reading.outside(Reading.Range.BELOW_LOD, lod());
        }
        return place < loq ? reading.outside(Reading.Range.BELOW_LOQ, loq) : reading;
    }
}
