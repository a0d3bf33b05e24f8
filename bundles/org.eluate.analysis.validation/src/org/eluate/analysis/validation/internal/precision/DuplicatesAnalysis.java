package org.eluate.analysis.validation.internal.precision;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.eluate.analysis.validation.RangeCuts;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Evidence;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Ranges;
import org.eluate.analysis.validation.internal.worksheet.Ranges.Range;
import org.eluate.analysis.validation.internal.worksheet.Repeats;
import org.eluate.analysis.validation.internal.worksheet.Screening;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.Quantiles;
import org.eluate.stats.Summary;

/** Intermediate precision from routine samples that were each measured more than once (ISO 5725-3). */
public final class DuplicatesAnalysis extends Characteristic {
    private enum Basis {
        ABSOLUTE,
        RELATIVE
    }

    private static final Field SAMPLE =
            Field.group("sample", "Sample").alsoCalled("group", "pair").optional();
    private static final Field RANGE =
            Field.text("range", "Range it was filed under").optional();
    private static final Field CONDITION = Field.group("condition", "Analyst or instrument")
            .alsoCalled("analyst", "instrument")
            .optional();
    private static final Input REPEATABILITY = Input.other(
                    "repeatability", "A job of 'repeatability', for its ranges and to compare with")
            .optional();
    private static final Setting<Basis> BASIS = Setting.choice("differences", "CV from differences", Basis.ABSOLUTE)
            .help(
                    "Pool the absolute differences and divide by the mean level, or pool the relative ones, as suits a wide range.");
    private static final Setting<Screening.Spread> SPREAD = Screening.spread(Screening.Spread.CV);
    private static final int ADVISED_DOF = 15;
    private static final double WIDE_SPAN = 30;

    public DuplicatesAnalysis() {
        super(
                "Intermediate precision from duplicates",
                "Replicates of routine samples",
                SAMPLE,
                Fields.VALUE,
                Fields.DATE,
                CONDITION,
                RANGE);
    }

    @Override
    public List<Input> inputs() {
        return List.of(super.inputs().get(0), REPEATABILITY);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return Screening.after(
                Screening.EXCLUDING,
                RangeCuts.SETTING,
                Ranges.FROM,
                Ranges.TO,
                BASIS,
                Criteria.MAX_CV,
                Criteria.MAX_RELATIVE_LIMIT,
                Scatter.FACTOR,
                Criteria.ALPHA,
                SPREAD);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        Context context = sheet.context();
        List<Group> samples = replicated(sheet, data);
        List<Result> earlier = context.files(REPEATABILITY).stream()
                .map(job -> Evidence.resultOf(context, job))
                .toList();
        List<Evidence.Item<Evidence.Precision>> repeatability =
                Evidence.of(earlier).about(sheet.analyte()).precision(false);
        Ranges ranges = Ranges.of(context.settings());
        if (!Ranges.areIn(context.settings()) && !earlier.isEmpty() && !repeatability.isEmpty()) {
            ranges = earlier.get(0)
                    .attachment(Ranges.class)
                    .orElse(ranges)
                    .times(repeatability.get(0).factorTo(data.unit()));
        }
        Map<Range, List<Group>> filed = file(sheet, data, ranges, samples);
        Screening screening = new Screening(sheet, data, Screening.EXCLUDING);
        RangePlot plot = new RangePlot(data, ranges, samples, DuplicatesAnalysis::relativeDifference);
        Table.Builder table = columns(data.unit());
        List<String> findings = new ArrayList<>();
        for (Range range : ranges.all()) {
            List<Group> kept =
                    screening.cochran(range.toString(), filed.getOrDefault(range, List.of()), sheet.get(SPREAD));
            Optional<Evidence.Precision> within = repeatability.stream()
                    .filter(item -> range.contains(item.levelIn(data.unit())))
                    .map(Evidence.Item::finding)
                    .findFirst();
            Scatter scatter = estimate(sheet, data, range, kept, within, table);
            plot.across(range, "Limit of the range", scatter.relativeLimit());
            findings.add(Words.brief(scatter.cv(), "%"));
        }
        screening.report();
        sheet.out()
                .add(plot.plot("Difference within each sample", "Difference", data.unit()))
                .add(table.build());
        warnOfConditions(sheet, samples);
        Repeats.warnOfGroups(sheet, samples);
        sheet.appendix().add(Pictures.listing(data, "Sample"));
        return "CV_I " + String.join(", ", findings) + " from " + Words.count(samples.size(), "sample");
    }

    private static List<Group> replicated(Worksheet sheet, Data data) {
        List<Group> all =
                Group.split(data.read(Fields.VALUE, row -> data.table().has(SAMPLE) ? nameOf(row) : row.line()));
        List<Group> single = all.stream().filter(sample -> sample.size() < 2).toList();
        single.forEach(sample -> data.exclude(sample.readings().get(0), "the sample has no second result"));
        warn(sheet, "These samples have one result only and are left out", single, sample -> true);
        return all.stream().filter(sample -> sample.size() > 1).toList();
    }

    private static String nameOf(Row row) {
        if (row.isEmpty(SAMPLE) && !row.isEmpty(Fields.VALUE)) {
            throw row.problem(SAMPLE, "the sample of this result is missing");
        }
        return (row.text(RANGE) + " " + row.text(SAMPLE)).strip();
    }

    /** Samples go by their mean, unless they were filed under a named range: that goes where most of its samples lie. */
    private static Map<Range, List<Group>> file(Worksheet sheet, Data data, Ranges ranges, List<Group> samples) {
        Map<String, Double> medians = new HashMap<>();
        for (Group named : Group.split(
                samples.stream().flatMap(sample -> sample.readings().stream()).toList(),
                each -> each.row().text(RANGE))) {
            if (!named.name().isEmpty()) {
                medians.put(named.name(), Quantiles.median(named.values()));
            }
        }
        Map<Range, List<Group>> filed = new HashMap<>();
        for (Group sample : samples) {
            ranges.holding(medians.getOrDefault(sample.readings().get(0).row().text(RANGE), sample.mean()))
                    .ifPresentOrElse(
                            range -> filed.computeIfAbsent(range, key -> new ArrayList<>())
                                    .add(sample),
                            () -> sample.readings()
                                    .forEach(reading -> data.exclude(reading, "the sample lies outside the ranges")));
        }
        warn(
                sheet,
                "These samples lie outside the ranges and are left out",
                samples,
                sample -> data.isExcluded(sample.readings().get(0)));
        return filed;
    }

    private static Table.Builder columns(String unit) {
        return Table.builder(
                "ranges",
                "Intermediate precision by range",
                Column.of("range", "Range", unit),
                Column.of("samples", "Samples"),
                Column.of("mean", "Mean", unit),
                Column.of("sum_of_squares", "Sum of squares").asDetail(),
                Column.of("sd", "s_I", unit).rounded(Words.STATISTIC),
                Column.of("cv_percent", "CV_I", "%").rounded(Words.PERCENT),
                Column.of("relative_cv_percent", "CV from relative differences", "%")
                        .rounded(Words.PERCENT),
                Column.of("cv_r_percent", "CV_r", "%").rounded(Words.PERCENT),
                Column.of("relative_limit_percent", "Relative limit", "%").rounded(Words.PERCENT),
                Column.of("over_repeatability_limit", "Over the limit r").asDetail(),
                Column.of("outside_range", "Outside the range").asDetail(),
                Column.of("repeated", "Repeated").asDetail());
    }

    private static Scatter estimate(
            Worksheet sheet,
            Data data,
            Range range,
            List<Group> samples,
            Optional<Evidence.Precision> within,
            Table.Builder table) {
        List<Summary> summaries = samples.stream().map(Group::summary).toList();
        int dof = summaries.stream().mapToInt(Summary::dof).sum();
        double squares = summaries.stream().mapToDouble(Summary::sumOfSquares).sum();
        Summary levels = Summary.of(samples.stream().mapToDouble(Group::mean).toArray());
        double relative = Math.sqrt(summaries.stream()
                        .mapToDouble(each -> each.dof() * each.cv() * each.cv())
                        .sum()
                / dof);
        Scatter scatter = Scatter.about(sheet, levels.mean(), Summary.pooledSd(summaries), dof);
        String working = Words.fill(
                "s_I = √(Σ (result − sample mean)² / df) = √({} / {}) = {}\nCV = 100 × {} / {} = {} %",
                squares, dof, scatter.sd(), scatter.sd(), levels.mean(), scatter.cv());
        if (sheet.get(BASIS) == Basis.RELATIVE) {
            scatter = Scatter.of(sheet, scatter.sd(), relative, dof);
            working = Words.fill("√(Σ df CV² / Σ df) over {} samples = {} %; df {}", samples.size(), relative, dof);
        } else if (levels.min() > 0 && levels.max() > WIDE_SPAN * levels.min()) {
            sheet.warn(
                    "In the range {} the levels differ {}-fold, so the highest samples decide s_I. Add a cut, or use relative"
                            + " differences.",
                    range,
                    Math.round(levels.max() / levels.min()));
        }
        scatter.judge(sheet, "I", range.equals(Range.OPEN) ? "" : range.toString(), working);
        scatter.offer(sheet, true, range, levels.mean(), data.unit());
        sheet.expect(ADVISED_DOF, dof, "duplicates in the range " + range);

        double cvWithin = within.map(Evidence.Precision::cv).orElse(Double.NaN);
        if (scatter.cv() < cvWithin) {
            sheet.warn(
                    "In the range {}, intermediate precision ({}) is below repeatability ({}), which it contains. The"
                            + " duplicates may come from one run, and an uncertainty built on them is too small.",
                    range,
                    Words.brief(scatter.cv(), "%"),
                    Words.brief(cvWithin, "%"));
        }
        OptionalDouble over = within.stream()
                .mapToDouble(precision -> warn(
                        sheet,
                        "These samples differ by more than the repeatability limit, and are kept",
                        samples,
                        sample -> relativeDifference(sample) > precision.relativeLimit()))
                .findFirst();
        int outside = warn(
                sheet,
                "These samples lie outside the range " + range + " under which they are filed",
                samples,
                sample -> !range.contains(sample.mean()));
        table.row(
                range,
                samples.size(),
                levels.mean(),
                squares,
                scatter.sd(),
                scatter.cv(),
                relative,
                cvWithin,
                scatter.relativeLimit(),
                over,
                outside,
                Repeats.groups(samples).size());
        return scatter;
    }

    private static double relativeDifference(Group sample) {
        return 100 * (sample.summary().max() - sample.summary().min()) / Math.abs(sample.mean());
    }

    private static void warnOfConditions(Worksheet sheet, List<Group> samples) {
        long unchanged = samples.stream()
                .filter(sample -> sample.readings().stream()
                                .map(reading -> reading.row().text(CONDITION)
                                        + reading.row().date(Fields.DATE).map(LocalDateTime::toLocalDate))
                                .distinct()
                                .count()
                        == 1)
                .count();
        if (unchanged > 0) {
            sheet.warn(
                    "For {} of {} no change of date, analyst or instrument is recorded. Results from one run give"
                            + " repeatability, not intermediate precision.",
                    unchanged,
                    Words.count(samples.size(), "sample"));
        }
    }

    private static int warn(Worksheet sheet, String start, List<Group> samples, Predicate<Group> faulty) {
        List<String> names = samples.stream().filter(faulty).map(Group::name).toList();
        if (!names.isEmpty()) {
            sheet.warn("{}: {}.", start, Phrases.some(names));
        }
        return names.size();
    }
}
