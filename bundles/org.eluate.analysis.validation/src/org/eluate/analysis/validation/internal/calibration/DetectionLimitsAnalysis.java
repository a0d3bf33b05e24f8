package org.eluate.analysis.validation.internal.calibration;

import java.util.ArrayList;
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
import org.eluate.stats.Summary;
import org.eluate.stats.regression.Estimate;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.Model;

/** The limits of detection and quantification by every route that the data allow, against the limit claimed. */
public final class DetectionLimitsAnalysis extends Characteristic {
    private static final Field ROLE =
            Field.text("role", "Standard, blank or low").optional();
    private static final Field RESULT = Field.number("value", "Result of a blank or a low standard")
            .alsoCalled("found")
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
                LimitRoutes.NOISE,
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
                LimitRoutes.LOD_FACTOR,
                LimitRoutes.LOQ_FACTOR,
                LimitRoutes.BLANKS,
                LimitRoutes.DIN_ALPHA,
                LimitRoutes.DIN_K);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        Standards standards = new Standards(
                sheet,
                data,
                withRole(data, "standard").stream()
                        .filter(row -> row.isEmpty(LimitRoutes.NOISE) || !row.isEmpty(Fields.RESPONSE))
                        .toList());
        String unit = standards.unit().isEmpty() ? data.unitOf(RESULT) : standards.unit();
        Optional<Fit> curve = standards.fit(Model.of(sheet.get(Standards.MODEL).equals("quadratic"), false));
        List<Limit> limits = new ArrayList<>(LimitRoutes.fromCurve(sheet, curve));
        replicates(sheet, data, "blank", curve, unit)
                .ifPresent(blanks -> limits.add(LimitRoutes.fromBlanks(sheet, blanks)));
        replicates(sheet, data, "low", curve, unit)
                .ifPresent(low -> limits.add(LimitRoutes.fromLowStandard(sheet, low)));
        LimitRoutes.fromNoise(data, standards, unit).ifPresent(limits::add);
        Evidence spiking =
                Evidence.from(sheet.context(), sheet.context().files(SPIKING)).about(sheet.analyte());
        spiking.all(Evidence.Spiking.class).forEach(item -> limits.add(LimitRoutes.fromSpiking(sheet, item, unit)));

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
                inSample.shownIf(!Double.isNaN(toSample)),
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
