package org.eluate.analysis.validation.internal.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eluate.analysis.validation.RangeCuts;
import org.eluate.analysis.validation.internal.uncertainty.BiasRoutes.Budget;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Evidence;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Expanded;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Material;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Precision;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Round;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Spiking;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Ranges;
import org.eluate.analysis.validation.internal.worksheet.Ranges.Range;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.plot.Axis;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Labels;

/** The measurement uncertainty of each range, from precision and bias (ISO 11352). */
public final class UncertaintyAnalysis implements Analysis {
    private static final Input EVIDENCE = Input.other(
                    "evidence", "Jobs of precision or duplicates, and of trueness, proficiency or recovery")
            .all();
    private static final Setting<String> SCHEME = Setting.choice(
                    "uncertainty-scheme", "Scheme", "iso-11352", "relacre-31")
            .help(
                    "Relacre 31 takes the mean recovery, all results on a material, and the mean robust s of the rounds.");
    private static final Setting<String> ROUTE =
            Setting.choice("bias-route", "Bias from", "largest", "reference-material", "proficiency", "recovery");
    private static final Setting<OptionalDouble> STATED = Setting.optionalNumber(
                    "u-precision", "Stated intermediate precision")
            .unit("%")
            .above(0)
            .help("CV_I for a range that no job covers.");
    private static final Setting<Double> K =
            Setting.number("k-factor", "Coverage factor", 2).above(0);
    private static final Setting<Double> MAX = Criteria.percent("max-uncertainty", "Largest expanded uncertainty", 20);

    private record Estimate(Range range, double precision, List<Budget> routes, Optional<Budget> used, double k) {
        double combined(Budget budget) {
            return Math.hypot(precision, budget.uncertainty());
        }

        double combined() {
            return used.map(this::combined).orElse(Double.NaN);
        }

        double bias() {
            return used.map(Budget::uncertainty).orElse(Double.NaN);
        }
    }

    @Override
    public List<Input> inputs() {
        return List.of(EVIDENCE);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(
                SCHEME,
                ROUTE,
                STATED,
                K,
                MAX,
                RangeCuts.SETTING,
                Ranges.FROM,
                Ranges.TO,
                Characteristic.UNIT,
                Worksheet.TITLE,
                Worksheet.REMARK);
    }

    @Override
    public Result run(Context context) {
        Evidence evidence = Evidence.from(context, context.files(EVIDENCE));
        ReportingTable reporting = new ReportingTable();
        List<Result> sheets = new ArrayList<>();
        for (String analyte : evidence.analytes()) {
            Worksheet sheet = new Worksheet(context, analyte);
            sheets.add(sheet.finish(analyse(sheet, evidence.about(analyte), reporting)));
        }
        return Worksheet.combine(Worksheet.start(context, "Measurement uncertainty"), sheets)
                .add(reporting.build().asDetail())
                .build();
    }

    private static String analyse(Worksheet sheet, Evidence evidence, ReportingTable reporting) {
        String unit = sheet.get(Characteristic.UNIT).isEmpty() ? evidence.unit() : sheet.get(Characteristic.UNIT);
        List<Range> ranges = rangesOf(sheet, evidence, unit);
        List<String> outside = evidence.items().stream()
                .filter(item -> !Double.isNaN(item.level())
                        && ranges.stream().noneMatch(range -> range.contains(item.levelIn(unit))))
                .map(item -> (item.name() + " at " + Words.brief(item.levelIn(unit), unit)).strip())
                .distinct()
                .toList();
        if (!outside.isEmpty()) {
            sheet.warn("This evidence lies outside the ranges and is not used: {}.", Phrases.some(outside));
        }
        if (ranges.equals(List.of(Range.OPEN))) {
            sheet.warn(
                    "No range is set, so U is reported at every level, though it holds only near those that were measured.");
        }
        List<Estimate> estimates = ranges.stream()
                .map(range -> estimate(sheet, evidence, range, unit))
                .toList();
        sheet.offer(evidence);
        for (Estimate each : estimates) {
            double expanded = each.k() * each.combined();
            String where = ranges.size() == 1 ? "" : each.range().toString();
            String working = each.used().map(Budget::working).orElse("")
                    + Words.fill(
                            "\nU = k √(u_precision² + u_bias²) = {} × √({}² + {}²)",
                            each.k(),
                            each.precision(),
                            each.bias());
            sheet.check(new Criteria.Figure(
                            "expanded " + where,
                            Words.about("Expanded uncertainty", where),
                            expanded,
                            "%",
                            working,
                            "The range has no evidence of "
                                    + (each.used().isEmpty() ? "bias." : "intermediate precision."))
                    .atMost(sheet.get(MAX)));
            if (Double.isFinite(expanded)) {
                reporting.add(sheet.analyte(), each.range(), unit, expanded, each.k());
                sheet.offer("", Double.NaN, unit, new Expanded(each.range(), expanded));
            } else {
                sheet.warn(
                        "No uncertainty can be stated for the range {}: it needs both intermediate precision and bias.",
                        each.range());
            }
        }
        report(sheet, estimates, unit);
        return Words.fill(
                "U (k = {}) {}",
                sheet.get(K),
                Phrases.some(estimates.stream()
                        .map(each -> Words.brief(each.k() * each.combined(), "%"))
                        .toList()));
    }

    /** The ranges of the settings, or else those in which intermediate precision was measured. */
    private static List<Range> rangesOf(Worksheet sheet, Evidence evidence, String unit) {
        List<Range> measured = evidence.precision(true).stream()
                .map(item -> item.finding().range().times(item.factorTo(unit)))
                .filter(range -> !range.equals(Range.OPEN))
                .distinct()
                .sorted(Comparator.comparingDouble(Range::from))
                .toList();
        if (Ranges.areIn(sheet.context().settings()) || measured.isEmpty()) {
            return Ranges.of(sheet.context().settings()).all();
        }
        for (int i = 1; i < measured.size(); i++) {
            if (measured.get(i).from() < measured.get(i - 1).to()) {
                throw new InputException("the ranges of the precision jobs overlap: set the cuts here");
            }
        }
        return measured;
    }

    private static Estimate estimate(Worksheet sheet, Evidence evidence, Range range, String unit) {
        Evidence here = new Evidence(evidence.items().stream()
                .filter(item -> Double.isNaN(item.level()) || range.contains(item.levelIn(unit)))
                .toList());
        double precision = Precision.pooled(here.precision(true))
                .map(Precision::cv)
                .orElse(sheet.get(STATED).orElse(Double.NaN));
        double repeatability =
                Precision.pooled(here.precision(false)).map(Precision::cv).orElse(Double.NaN);
        boolean iso = sheet.get(SCHEME).equals("iso-11352");
        if (precision < repeatability) {
            sheet.warn(
                    "In the range {}, intermediate precision ({}) is below repeatability ({}){}. It holds no variation between"
                            + " runs, so U may be too small.",
                    range,
                    Words.brief(precision, "%"),
                    Words.brief(repeatability, "%"),
                    iso ? ", which is used instead" : "");
            precision = iso ? repeatability : precision;
        }
        BiasRoutes bias = new BiasRoutes(sheet, iso, range.toString());
        List<Budget> routes = Stream.of(
                        bias.materials(here.all(Material.class)),
                        bias.rounds(here.all(Round.class)),
                        bias.recoveries(here.all(Spiking.class)))
                .flatMap(Optional::stream)
                .toList();
        Optional<Budget> largest = routes.stream().max(Comparator.comparingDouble(Budget::uncertainty));
        Optional<Budget> used = sheet.get(ROUTE).equals("largest")
                ? largest
                : routes.stream()
                        .filter(budget -> budget.route().name().equalsIgnoreCase(Labels.key(sheet.get(ROUTE))))
                        .findFirst();
        if (used.isPresent() && !used.equals(largest)) {
            sheet.warn(
                    "In the range {}, the larger bias from {} is set aside.",
                    range,
                    largest.orElseThrow().route().words);
        }
        return new Estimate(range, precision, routes, used, sheet.get(K));
    }

    private static void report(Worksheet sheet, List<Estimate> estimates, String unit) {
        Table.Builder ranges = Table.builder(
                "ranges",
                "Uncertainty by range",
                Column.of("range", "Range", unit),
                percent("u_precision", "u_precision"),
                percent("u_bias", "u_bias"),
                Column.of("route", "Bias from"),
                percent("u_combined", "u_c"),
                Column.of("k", "k"),
                percent("expanded", "U"));
        Table.Builder routes = Table.builder(
                "routes",
                "Budget of each route",
                Column.of("range", "Range", unit),
                Column.of("route", "Route"),
                percent("bias", "Bias"),
                percent("scatter", "CV / √n"),
                percent("u_reference", "u_ref"),
                percent("u_bias", "u_bias"),
                percent("expanded", "U"),
                Column.of("source", "From"));
        List<String> names = new ArrayList<>();
        List<Double> expanded = new ArrayList<>();
        for (Estimate each : estimates) {
            ranges.row(
                    each.range(),
                    each.precision(),
                    each.bias(),
                    each.used().map(budget -> budget.route().words),
                    each.combined(),
                    each.k(),
                    each.k() * each.combined());
            for (Budget budget : each.routes()) {
                routes.row(
                        each.range(),
                        budget.route().words,
                        budget.bias(),
                        budget.scatter() > 0 ? budget.scatter() : Double.NaN,
                        budget.reference(),
                        budget.uncertainty(),
                        each.k() * each.combined(budget),
                        budget.source());
                if (Double.isFinite(each.precision())) {
                    names.add(
                            0,
                            estimates.size() == 1 ? budget.route().words : each.range() + ", " + budget.route().words);
                    expanded.add(0, each.k() * each.combined(budget));
                }
            }
        }
        if (!names.isEmpty()) {
            sheet.out()
                    .add(Pictures.bars(
                                    "expanded",
                                    "Expanded uncertainty by each route",
                                    Axis.of("U", "%"),
                                    names,
                                    expanded)
                            .plus(List.of(Pictures.uprightLimit("limit", sheet.get(MAX)))));
        }
        sheet.out().add(ranges.build()).add(routes.build());
    }

    private static Column percent(String key, String label) {
        return Column.of(key + "_percent", label, "%").rounded(Words.PERCENT);
    }
}
