package org.eluate.analysis.validation.internal.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Evidence;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.Summary;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.Weighting;

/** Each way from measurements to the limits of detection and quantification. */
final class LimitRoutes {
    static final Field NOISE = Field.number("signal_to_noise", "Signal to noise")
            .alsoCalled("s/n", "snr")
            .optional();
    private static final String ROUTES = "Routes";
    static final Setting<Double> LOD_FACTOR =
            Setting.number("lod-factor", "Factor for the LOD", 3.3).above(0).in(ROUTES);
    static final Setting<Double> LOQ_FACTOR =
            Setting.number("loq-factor", "Factor for the LOQ", 10).above(0).in(ROUTES);
    static final Setting<String> BLANKS = Setting.choice("blank-limits", "Limits from blanks", "eurachem", "mean-plus")
            .help(
                    "Eurachem's 3 s and 10 s suit results corrected for the blank; mean-plus adds the factors × s to the mean.")
            .in(ROUTES);
    static final Setting<Double> DIN_ALPHA =
            Criteria.alpha("din-alpha", "α and β of DIN 32645", 0.01).in(ROUTES);
    static final Setting<Double> DIN_K =
            Setting.number("din-k", "k of DIN 32645", 3).above(1).in(ROUTES);

    private LimitRoutes() {}

    static List<Limit> fromCurve(Worksheet sheet, Optional<Fit> curve) {
        String route = "from the curve";
        if (curve.isEmpty() || !Standards.scatters(curve.get())) {
            return List.of(Limit.none(
                    "curve", route, curve.isEmpty() ? "too few standards" : "the standards show no scatter"));
        }
        Fit fit = curve.get();
        if (fit.slope().covers(0, 0.95)) {
            return List.of(Limit.none("curve", route, "the slope does not differ from zero"));
        }
        double sd = fit.responseSd(0) / Math.abs(fit.slope().value());
        Limit plain = new Limit(
                "curve",
                route,
                sheet.get(LOD_FACTOR) * sd,
                sheet.get(LOQ_FACTOR) * sd,
                Words.fill(
                        "{} and {} × residual s / slope, with s = {} and slope = {} at x = 0; df {}",
                        sheet.get(LOD_FACTOR),
                        sheet.get(LOQ_FACTOR),
                        fit.responseSd(0),
                        fit.slope().value(),
                        fit.degreesOfFreedom()));
        if (fit.model().degree() > 1 || sheet.get(Standards.WEIGHT) != Weighting.NONE) {
            return List.of(plain, Limit.none("din", "DIN 32645", "it needs an unweighted line"));
        }
        Limit din = Limit.din32645(fit, sheet.get(DIN_ALPHA), sheet.get(DIN_K));
        if (fit.maxX() > 10 * din.lod()) {
            sheet.warn("The standards reach over ten times the LOD. The scatter of the highest then inflates the limits"
                    + " from the curve; a curve near the limit gives truer ones.");
        }
        return List.of(plain, din);
    }

    static Limit fromBlanks(Worksheet sheet, Summary blanks) {
        String route = "from blanks";
        if (!(blanks.sd() > 0)) {
            return Limit.none("blanks", route, "the blanks show no scatter; measure a low standard instead");
        }
        boolean plus = sheet.get(BLANKS).equals("mean-plus");
        double base = plus ? Math.max(0, blanks.mean()) : 0;
        double detection = plus ? sheet.get(LOD_FACTOR) : 3;
        return new Limit(
                "blanks",
                route,
                base + detection * blanks.sd(),
                base + sheet.get(LOQ_FACTOR) * blanks.sd(),
                Words.fill(
                        "{}{} s and {} s, with s = {} from {} blanks of mean {}",
                        plus ? Words.fill("{} + ", base) : "",
                        detection,
                        sheet.get(LOQ_FACTOR),
                        blanks.sd(),
                        blanks.count(),
                        blanks.mean()));
    }

    static Limit fromLowStandard(Worksheet sheet, Summary low) {
        String route = "from a low standard";
        sheet.check(new Criteria.Figure(
                        "low_cv",
                        "CV of the low standard",
                        low.sd() > 0 ? low.cv() : Double.NaN,
                        "%",
                        Words.fill("100 × s / mean = 100 × {} / {}", low.sd(), low.mean()),
                        "The replicates are too few or all equal.")
                .atMost(sheet.get(Criteria.MAX_CV)));
        return low.sd() > 0
                ? new Limit(
                        "low",
                        route,
                        Double.NaN,
                        low.mean() + sheet.get(LOQ_FACTOR) * low.sd(),
                        Words.fill(
                                "mean + {} s = {} + {} × {}; n = {}",
                                sheet.get(LOQ_FACTOR),
                                low.mean(),
                                sheet.get(LOQ_FACTOR),
                                low.sd(),
                                low.count()))
                : Limit.none("low", route, "its replicates show no scatter");
    }

    /** Noise is extrapolated from the lowest level at which it was measured. */
    static Optional<Limit> fromNoise(Data data, Standards standards, String unit) {
        List<Row> rows = data.rows().stream()
                .filter(row -> !row.isEmpty(NOISE)
                        && !row.isEmpty(Fields.CONCENTRATION)
                        && row.number(Fields.CONCENTRATION) > 0)
                .toList();
        List<Reading> ratios = data.read(rows, NOISE, "", row -> "signal to noise", row -> row.number(NOISE));
        return ratios.stream().map(standards::x).min(Comparator.naturalOrder()).map(level -> {
            double ratio = ratios.stream()
                    .filter(each -> standards.x(each) == level)
                    .mapToDouble(Reading::value)
                    .average()
                    .orElse(0);
            return ratio > 0
                    ? new Limit(
                            "noise",
                            "from signal to noise",
                            3 * level / ratio,
                            10 * level / ratio,
                            Words.fill("S/N of 3 and 10, from S/N = {} at {} {}", ratio, level, unit)
                                    .strip())
                    : Limit.none("noise", "from signal to noise", "the ratio is not positive");
        });
    }

    static Limit fromSpiking(Worksheet sheet, Evidence.Item<Evidence.Spiking> item, String unit) {
        Evidence.Spiking spiking = item.finding();
        String route = Words.about("confirmed by spiking", item.name());
        OptionalDouble factor = Amounts.factor(spiking.measuredUnit(), unit);
        if (factor.isEmpty() || Double.isNaN(spiking.measured())) {
            return Limit.none(
                    "spiking", route, "the level of the spiked samples is not known in the unit of the standards");
        }
        String recovery = Words.fill(
                "mean recovery {} from {} samples",
                Words.brief(spiking.mean(), "%"),
                spiking.recoveries().size());
        return spiking.accepted()
                ? new Limit(
                        "spiking",
                        route,
                        Double.NaN,
                        spiking.measured() * factor.getAsDouble(),
                        "the level in the spiked samples; " + recovery)
                : Limit.none("spiking", route, "the " + recovery + " fails");
    }
}
