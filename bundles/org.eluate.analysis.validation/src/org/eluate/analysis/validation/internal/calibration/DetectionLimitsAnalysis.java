package org.eluate.analysis.validation.internal.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Evidence;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.analysis.Input;
import org.eluate.core.plot.Axis;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.core.table.Units;
import org.eluate.stats.Summary;
import org.eluate.stats.regression.Estimate;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.Model;
import org.eluate.stats.regression.Weighting;

/** The limits of detection and quantification by every route that the data allow, against the limit claimed. */
public final class DetectionLimitsAnalysis extends Characteristic {
    private static final Field ROLE =
            Field.text("role", "Standard, blank or low").optional();
    private static final Field RESULT = Field.number("value", "Result of a blank or a low standard")
            .alsoCalled("found")
            .optional();
    private static final Field NOISE = Field.number("signal_to_noise", "Signal to noise")
            .alsoCalled("s/n", "snr")
            .optional();
    private static final Input SPIKING = Input.other("spiking", "A job of 'recovery' on a sample spiked at the LOQ")
            .optional();

    private static final Setting<OptionalDouble> CLAIM = Setting.optionalNumber("claimed-loq", "Claimed LOQ")
            .above(0)
            .help("The LOQ that the method states, in the unit of the standards.")
            .in(Criteria.GROUP);
    private static final Setting<OptionalDouble> PORTION = Setting.optionalNumber("test-portion", "Test portion")
            .unit("g")
            .above(0)
            .help("The routine test portion, to express the limits in the sample.");
    private static final Setting<OptionalDouble> VOLUME = Setting.optionalNumber(
                    "extract-volume", "Volume of the extract")
            .unit("mL")
            .above(0);
    private static final String ROUTES = "Routes";
    private static final Setting<Double> LOD_FACTOR =
            Setting.number("lod-factor", "Factor for the LOD", 3.3).above(0).in(ROUTES);
    private static final Setting<Double> LOQ_FACTOR =
            Setting.number("loq-factor", "Factor for the LOQ", 10).above(0).in(ROUTES);
    private static final Setting<String> BLANKS = Setting.choice(
                    "blank-limits", "Limits from blanks", "eurachem", "mean-plus")
            .help(
                    "Eurachem's 3 s and 10 s suit results corrected for the blank; mean-plus adds the factors × s to the mean.")
            .in(ROUTES);
    private static final Setting<Double> DIN_ALPHA =
            Criteria.alpha("din-alpha", "α and β of DIN 32645", 0.01).in(ROUTES);
    private static final Setting<Double> DIN_K =
            Setting.number("din-k", "k of DIN 32645", 3).above(1).in(ROUTES);

    private static final int ADVISED_REPLICATES = 10;
    private static final double SPIKE_TOLERANCE = 1.1;

    public DetectionLimitsAnalysis() {
        super(
                "Limits of detection and quantification",
                "Standards and blanks",
                ROLE,
                Fields.CONCENTRATION.optional(),
                Fields.RESPONSE.optional(),
                RESULT,
                NOISE,
                Standards.PORTION);
    }

    @Override
    public List<Input> inputs() {
        return List.of(super.inputs().get(0), SPIKING);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return List.of(
                PORTION,
                VOLUME,
                CLAIM,
                Criteria.MAX_CV,
                Standards.MODEL,
                Standards.WEIGHT,
                Standards.MEANS,
                LOD_FACTOR,
                LOQ_FACTOR,
                BLANKS,
                DIN_ALPHA,
                DIN_K);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        Standards standards = new Standards(
                sheet,
                data,
                withRole(data, "standard").stream()
                        .filter(row -> row.isEmpty(NOISE) || !row.isEmpty(Fields.RESPONSE))
                        .toList());
        String unit = standards.unit().isEmpty() ? data.unitOf(RESULT) : standards.unit();
        Optional<Fit> curve = standards.fit(Model.of(sheet.get(Standards.MODEL).equals("quadratic"), false));
        List<Limit> limits = new ArrayList<>(fromCurve(sheet, curve));
        replicates(sheet, data, "blank", curve, unit).ifPresent(blanks -> limits.add(fromBlanks(sheet, blanks)));
        replicates(sheet, data, "low", curve, unit).ifPresent(low -> limits.add(fromLowStandard(sheet, low)));
        fromNoise(data, standards, unit).ifPresent(limits::add);
        Evidence spiking =
                Evidence.from(sheet.context(), sheet.context().files(SPIKING)).about(sheet.analyte());
        spiking.all(Evidence.Spiking.class).forEach(item -> limits.add(fromSpiking(sheet, item, unit)));

        report(sheet, limits, unit);
        judgeClaim(sheet, limits, unit);
        return limits.stream()
                .filter(limit -> Double.isFinite(limit.loq()))
                .findFirst()
                .map(limit -> Words.fill(
                        "LOD {}, LOQ {} ({})",
                        Words.brief(limit.lod(), unit),
                        Words.brief(limit.loq(), unit),
                        limit.route()))
                .orElse("not applicable");
    }

    private static List<Row> withRole(Data data, String role) {
        return data.rows().stream()
                .filter(row -> {
                    String given =
                            row.isEmpty(ROLE) ? "standard" : row.text(ROLE).toLowerCase(Locale.ROOT);
                    if (!List.of("standard", "blank", "low").contains(given)) {
                        throw row.problem(ROLE, "'" + row.text(ROLE) + "' is not standard, blank or low");
                    }
                    return given.equals(role);
                })
                .toList();
    }

    private static List<Limit> fromCurve(Worksheet sheet, Optional<Fit> curve) {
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

    private static Optional<Summary> replicates(
            Worksheet sheet, Data data, String role, Optional<Fit> curve, String unit) {
        List<Row> rows = withRole(data, role);
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        boolean results = rows.stream().anyMatch(row -> !row.isEmpty(RESULT));
        if (!results && curve.isEmpty()) {
            throw rows.get(0)
                    .problem(RESULT, "without a curve from standards, a " + role + " row needs its result here");
        }
        List<Reading> readings = data.read(
                rows,
                results ? RESULT : Fields.RESPONSE,
                "",
                row -> role,
                row -> results
                        ? data.amount(row, RESULT, unit)
                        : curve.flatMap(fit -> fit.inverse(row.number(Fields.RESPONSE), 1))
                                .map(Estimate::value)
                                .orElse(Double.NaN));
        sheet.expect(
                ADVISED_REPLICATES, readings.size(), role.equals("low") ? "replicates of the low standard" : "blanks");
        return Optional.of(Summary.of(Group.valuesOf(readings)));
    }

    private static Limit fromBlanks(Worksheet sheet, Summary blanks) {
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

    private static Limit fromLowStandard(Worksheet sheet, Summary low) {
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
    private static Optional<Limit> fromNoise(Data data, Standards standards, String unit) {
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

    private static Limit fromSpiking(Worksheet sheet, Evidence.Item<Evidence.Spiking> item, String unit) {
        Evidence.Spiking spiking = item.finding();
        String route = Words.about("confirmed by spiking", item.name());
        OptionalDouble factor = unit.isEmpty() || spiking.measuredUnit().isEmpty()
                ? OptionalDouble.of(1)
                : Units.factor(spiking.measuredUnit(), unit);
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

    private static void report(Worksheet sheet, List<Limit> limits, String unit) {
        double toSample = sheet.get(VOLUME).orElse(1) / sheet.get(PORTION).orElse(Double.NaN);
        String sampleUnit = sheet.get(VOLUME).isPresent() ? Data.perMass(unit) : unit.isEmpty() ? "" : unit + "/g";
        Column inSample =
                Column.of("loq_in_sample", "LOQ in the sample", sampleUnit).rounded(Rounding.significant(3));
        Table.Builder table = Table.builder(
                "limits",
                "Limits by route",
                Column.of("key", "Key").asDetail(),
                Column.of("route", "Route"),
                Column.of("lod", "LOD", unit).rounded(Rounding.significant(3)),
                Column.of("loq", "LOQ", unit).rounded(Rounding.significant(3)),
                Pictures.shownIf(!Double.isNaN(toSample), inSample),
                Column.of("working", "Working"));
        limits.forEach(limit -> table.row(
                limit.key(), limit.route(), limit.lod(), limit.loq(), limit.loq() * toSample, limit.working()));
        sheet.get(CLAIM)
                .ifPresent(
                        claim -> table.row("claim", "claimed", null, claim, claim * toSample, "stated by the method"));
        sheet.out().add(table.build());

        List<Limit> found =
                limits.stream().filter(limit -> Double.isFinite(limit.loq())).toList();
        if (!found.isEmpty()) {
            sheet.out()
                    .add(Pictures.bars(
                                    "loq",
                                    "LOQ by route",
                                    Axis.of("LOQ", unit),
                                    found.stream().map(Limit::route).toList(),
                                    found.stream().map(Limit::loq).toList())
                            .plus(sheet.get(CLAIM).stream()
                                    .mapToObj(claim -> Pictures.uprightLimit("claimed", claim))
                                    .toList()));
        }
    }

    private static void judgeClaim(Worksheet sheet, List<Limit> limits, String unit) {
        String label = "Lowest LOQ that the evidence supports";
        if (sheet.get(CLAIM).isEmpty()) {
            if (limits.stream().noneMatch(limit -> Double.isFinite(limit.loq()))) {
                sheet.check(Check.notApplicable("claim", label, "No route gives an LOQ."));
            }
            return;
        }
        double claim = sheet.get(CLAIM).getAsDouble();
        List<Limit> found =
                limits.stream().filter(limit -> Double.isFinite(limit.loq())).toList();
        // A spike cannot be made up to exactly the claimed level.
        List<String> above = found.stream()
                .filter(limit ->
                        Criteria.compare(limit.loq(), claim * (limit.key().equals("spiking") ? SPIKE_TOLERANCE : 1))
                                > 0)
                .map(limit -> Words.brief(limit.loq(), unit) + " " + limit.route())
                .toList();
        if (!above.isEmpty()) {
            sheet.warn(
                    "The claimed LOQ of {} lies under its evidence: {}.",
                    Words.brief(claim, unit),
                    String.join("; ", above));
        }
        sheet.check(new Criteria.Figure(
                        "claim",
                        label,
                        found.stream().mapToDouble(Limit::loq).min().orElse(Double.NaN),
                        unit,
                        Words.fill(
                                "{} of {} support the claim. A spike may lie up to 10 % above it.",
                                found.size() - above.size(), Words.count(found.size(), "route")),
                        "No route gives an LOQ.")
                .judged(Words.fill("≤ {} {}", claim, unit), above.size() < found.size()));
    }
}
