package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Noise;
import org.eluate.core.InputException;
import org.eluate.core.result.Check;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/** Holds one run against the method's suitability limits. A limit that cannot be shown to be met fails. */
final class Suitability {
    private static final Setting<String> COMPOUND = Setting.text("compound", "Compound", "");
    private static final Setting<Figure> FIGURE = Setting.choice("figure", "Figure", Figure.PLATES);
    private static final Setting<OptionalDouble> MIN = Setting.optionalNumber("min", "At least");
    private static final Setting<OptionalDouble> MAX = Setting.optionalNumber("max", "At most");
    private static final Setting<String> AGAINST = Setting.text("against", "Against", "");

    static final Setting<List<Settings>> SETTING = Setting.rows(
                    "suitability", "Suitability limits", COMPOUND, FIGURE, MIN, MAX, AGAINST)
            .help(
                    "A limit on a figure of a compound, or of the largest peak. Resolution and selectivity are against the peak before, or against a compound.")
            .in(IntegrationSettings.FIGURES);

    private final List<IntegratedPeak> peaks;
    private final Noise noise;
    private final String unit;

    Suitability(List<IntegratedPeak> peaks, Noise noise, String unit) {
        this.peaks = peaks;
        this.noise = noise;
        this.unit = unit;
    }

    List<Check> checks(Settings settings) {
        List<Check> checks = new ArrayList<>();
        for (Settings limit : settings.get(SETTING)) {
            if (limit.get(MIN).isEmpty() && limit.get(MAX).isEmpty()
                    || limit.get(MIN).orElse(Double.NaN) > limit.get(MAX).orElse(Double.NaN)) {
                throw new InputException(
                        "suitability limit '" + limit + "' needs a 'min', a 'max', or both in that order");
            }
            checks.add(check("suitability_" + (checks.size() + 1), limit));
        }
        return checks;
    }

    private Check check(String key, Settings limit) {
        Figure figure = limit.get(FIGURE);
        String compound = limit.get(COMPOUND);
        String label = figure.label() + " of " + (compound.isEmpty() ? "the largest peak" : compound)
                + (limit.get(AGAINST).isEmpty() ? "" : " against " + limit.get(AGAINST));
        Measure measure = find(compound)
                .map(peak -> measure(peak, figure, limit.get(AGAINST)))
                .orElse(Measure.none("the peak is not found"));
        boolean met = measure.value >= limit.get(MIN).orElse(Double.NEGATIVE_INFINITY)
                && measure.value <= limit.get(MAX).orElse(Double.POSITIVE_INFINITY);
        return new Check(
                key,
                label,
                measure.value,
                figure.unit(unit),
                criterion(limit, figure.unit(unit)),
                Verdict.of(met),
                measure.working);
    }

    private static String criterion(Settings limit, String unit) {
        String least = Phrases.num(limit.get(MIN).orElse(0));
        String most = Phrases.num(limit.get(MAX).orElse(0));
        String range = limit.get(MIN).isEmpty()
                ? "≤ " + most
                : limit.get(MAX).isEmpty() ? "≥ " + least : least + " to " + most;
        return (range + " " + unit).strip();
    }

    private Optional<IntegratedPeak> find(String compound) {
        return peaks.stream()
                .filter(peak -> compound.isEmpty() || Labels.same(peak.name(), compound))
                .max(Comparator.comparingDouble(IntegratedPeak::area));
    }

    private record Measure(double value, String working) {
        static Measure none(String reason) {
            return new Measure(Double.NaN, "It cannot be measured: " + reason + ".");
        }
    }

    private Measure measure(IntegratedPeak peak, Figure figure, String against) {
        if (figure != Figure.RETENTION_TIME && peak.flags().stream().anyMatch(IntegratedPeak.Flag::spoilsArea)) {
            return Measure.none("the peak is flagged " + peak.flags());
        }
        double value = peak.figure(figure);
        String formula = formula(peak, figure);
        if (Separation.gives(figure)) {
            Optional<IntegratedPeak> other = against.isEmpty()
                    ? peaks.stream()
                            .filter(each -> each.rtMin() < peak.rtMin() && each.area() * peak.area() > 0)
                            .reduce((a, b) -> b)
                    : find(against);
            if (other.isEmpty()) {
                return Measure.none(against.isEmpty() ? "no peak comes before it" : against + " is not found");
            }
            boolean first = peak.rtMin() < other.get().rtMin();
            Separation pair =
                    new Separation((first ? peak : other.get())::figure, (first ? other.get() : peak)::figure);
            value = pair.figure(figure);
            formula = pair.working(figure);
        }
        return Double.isNaN(value)
                ? Measure.none(obstacle(figure))
                : new Measure(value, formula + " = " + Phrases.num(value));
    }

    private String formula(IntegratedPeak peak, Figure figure) {
        String time = Phrases.num(peak.rtMin());
        double width5 = peak.figure(Figure.WIDTH_5);
        return switch (figure) {
            case PLATES -> "5.54 × (" + time + " / " + Phrases.num(peak.figure(Figure.WIDTH_50)) + ")²";
            case PLATES_FOLEY_DORSEY ->
                "41.7 × (" + time + " / " + Phrases.num(peak.figure(Figure.WIDTH_10)) + ")² / ("
                        + Phrases.num(peak.figure(Figure.ASYMMETRY)) + " + 1.25)";
            case TAILING ->
                Phrases.num(width5) + " / (2 × " + Phrases.num(width5 / 2 / peak.figure(Figure.TAILING)) + ")";
            case SIGNAL_TO_NOISE ->
                "2 × " + Phrases.num(Math.abs(peak.height())) + " / " + Phrases.num(noise.peakToPeak());
            default -> figure.label() + " of the peak at " + Words.time(peak.rtMin());
        };
    }

    private static String obstacle(Figure figure) {
        return switch (figure) {
            case RETENTION_FACTOR, SELECTIVITY -> "it needs a dead time, and peaks after it";
            case RETENTION_INDEX -> "it needs n-alkanes on both sides of the peak";
            case SIGNAL_TO_NOISE -> "the run has no stretch with noise";
            default -> "a peak is too much fused to show that width";
        };
    }
}
