package org.eluate.analysis.quantitation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.stats.Distribution;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.HuberTest;
import org.eluate.stats.regression.Level;
import org.eluate.stats.regression.Model;

/**
 * The standards after screening, and the fit through those that are kept.
 *
 * @param linearity Huber's test of the points that the analyst did not exclude, in their order; absent for one level
 * @param withinVariance the variance within a level at a weight of 1 if the fit is through level means, else 0
 * @param student the t of its confidence intervals
 */
public record Curve(
        List<Standard> standards,
        Optional<HuberTest> linearity,
        Fit fit,
        double withinVariance,
        double pointsPerMean,
        double student,
        double normal,
        NavigableMap<Double, Double> relativeUncertainties) {
    public static final String REJECTED = "rejected by Huber's test";

    public static Curve of(List<Standard> offered, Settings settings) {
        Model model = CalibrationSettings.model(settings);
        OptionalDouble k = settings.get(CalibrationSettings.HUBER);
        if (k.isPresent() && model.degree() > 1) {
            throw new InputException("Huber's test looks for a straight line, so it cannot be used with a quadratic");
        }
        Optional<HuberTest> linearity = linearity(offered, settings.get(CalibrationSettings.HUBER_FORM), k);
        List<Standard> standards =
                linearity.map(test -> screened(offered, test)).orElse(List.copyOf(offered));
        double[] x = used(standards, Standard::x);
        double[] y = used(standards, Standard::y);
        DoubleUnaryOperator weight = settings.get(CalibrationSettings.WEIGHT).weights(x, y);
        List<Level> means = k.isPresent() ? Level.of(x, y) : List.of();
        Fit fit = k.isEmpty()
                ? Fit.of(model, x, y, weight)
                : Fit.of(
                        model,
                        means.stream().mapToDouble(Level::x).toArray(),
                        means.stream().mapToDouble(Level::mean).toArray(),
                        weight);
        if (fit.inverse(fit.value(fit.meanX()), 1).isEmpty()) {
            throw new InputException("the response does not change with the concentration");
        }
        NavigableMap<Double, Double> uncertainties = new TreeMap<>();
        standards.stream()
                .filter(each -> each.isUsed() && each.x() > 0)
                .forEach(each -> uncertainties.merge(each.x(), each.relativeUncertainty(), Math::max));
        double tail = (100 - settings.get(CalibrationSettings.CONFIDENCE)) / 200;
        return new Curve(
                standards,
                linearity,
                fit,
                pooledVariance(means, weight),
                x.length / (double) fit.size(),
                Distribution.t(fit.degreesOfFreedom()).critical(tail),
                Distribution.NORMAL.critical(tail),
                uncertainties);
    }

    static double[] used(List<Standard> standards, ToDoubleFunction<Standard> figure) {
        return standards.stream().filter(Standard::isUsed).mapToDouble(figure).toArray();
    }

    List<Level> levels() {
        return Level.of(used(standards, Standard::x), used(standards, Standard::y));
    }

    /** The residuals of level means hide most of the scatter of a single response, which is put back here. */
    double responseSd(double x, int replicates) {
        double residual = Math.pow(fit.residualSd(), 2);
        double variance = Math.max(
                residual / replicates,
                withinVariance > 0 ? residual + withinVariance * (1.0 / replicates - 1 / pointsPerMean) : 0);
        return Math.sqrt(variance / fit.weightAt(x));
    }

    public double standardError(double x, int replicates) {
        return Double.isNaN(x)
                ? x
                : Math.hypot(responseSd(x, replicates), fit.predict(x).standardError()) / Math.abs(fit.sensitivity(x));
    }

    public Reading reading(double x, double standardError) {
        // Standards come from one stock, so their uncertainty does not average out: the worse neighbour's is taken.
        double relative = Stream.of(relativeUncertainties.floorEntry(x), relativeUncertainties.ceilingEntry(x))
                .flatMap(Stream::ofNullable)
                .mapToDouble(Map.Entry::getValue)
                .max()
                .orElse(0);
        double halfWidth = Math.hypot(student * standardError, normal * relative * x);
        return new Reading(x, halfWidth, relative, Reading.Range.WITHIN, Double.NaN);
    }

    private static Optional<HuberTest> linearity(List<Standard> offered, HuberTest.Form form, OptionalDouble k) {
        double[] x = used(offered, Standard::x);
        return Arrays.stream(x).distinct().count() < 2
                ? Optional.empty()
                : Optional.of(HuberTest.of(x, used(offered, Standard::y), form, k.orElse(Double.POSITIVE_INFINITY)));
    }

    private static List<Standard> screened(List<Standard> offered, HuberTest test) {
        List<Standard> marked = new ArrayList<>();
        int tested = 0;
        for (Standard standard : offered) {
            marked.add(standard.isUsed() && test.rejects(tested++) ? standard.excluded(REJECTED) : standard);
        }
        return List.copyOf(marked);
    }

    private static double pooledVariance(List<Level> levels, DoubleUnaryOperator weight) {
        List<Level> replicated =
                levels.stream().filter(level -> level.count() > 1).toList();
        double squares = replicated.stream()
                .mapToDouble(level -> (level.count() - 1) * level.sd() * level.sd() * weight.applyAsDouble(level.x()))
                .sum();
        return replicated.isEmpty()
                ? 0
                : squares
                        / replicated.stream()
                                .mapToInt(level -> level.count() - 1)
                                .sum();
    }
}
