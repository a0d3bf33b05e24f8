package org.eluate.analysis.validation.internal.precision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eluate.analysis.validation.RangeCuts;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Ranges;
import org.eluate.analysis.validation.internal.worksheet.Ranges.Range;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Repeats;
import org.eluate.analysis.validation.internal.worksheet.Screening;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.stats.Anova;
import org.eluate.stats.Summary;

/** Repeatability over many matrices, by matrix and by range. */
public final class RepeatabilityAnalysis extends Characteristic {
    private enum Pooling {
        VARIANCES,
        MEAN
    }

    private static final Field MATRIX = Field.group("matrix", "Matrix").alsoCalled("group", "sample", "material");
    private static final Field FAMILY = Field.group("food_group", "Food group or family")
            .alsoCalled("family")
            .optional();
    private static final Setting<Pooling> POOLING = Setting.choice("pooling", "Combine matrices by", Pooling.VARIANCES)
            .help("Pool the variances, as ISO 5725-2 does, or take the mean of s and CV, which is too low.");
    private static final Setting<Screening.Spread> SPREAD = Screening.spread(Screening.Spread.VARIANCE);
    private static final int ADVISED_REPLICATES = 6;
    private static final int ADVISED_MATRICES = 3;

    public RepeatabilityAnalysis() {
        super("Repeatability", "Replicate results on each matrix", MATRIX, Fields.VALUE, FAMILY);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return Screening.after(
                Screening.EXCLUDING,
                RangeCuts.SETTING,
                Ranges.FROM,
                Ranges.TO,
                POOLING,
                Criteria.MAX_CV,
                Criteria.MAX_RELATIVE_LIMIT,
                Scatter.FACTOR,
                Criteria.ALPHA,
                SPREAD);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        Ranges ranges = Ranges.of(sheet.context().settings());
        Screening screening = new Screening(sheet, data, Screening.EXCLUDING);
        List<Group> measured = Group.split(data.read(Fields.VALUE, row -> row.text(MATRIX)));
        Repeats.warnOfGroups(sheet, measured);
        List<Group> matrices = screening.grubbs(measured).stream()
                .sorted(Comparator.comparingDouble(Group::mean))
                .toList();
        for (Group matrix : matrices) {
            if (ranges.holding(matrix.mean()).isEmpty()) {
                matrix.readings().forEach(reading -> data.exclude(reading, "the matrix lies outside the ranges"));
                sheet.warn("The mean of {}, {}, lies outside the ranges.", matrix.name(), matrix.mean());
            }
        }
        List<List<Group>> kept = ranges.all().stream()
                .map(range -> screening.cochran(
                        range.toString(),
                        matrices.stream()
                                .filter(matrix -> range.contains(matrix.mean()))
                                .toList(),
                        sheet.get(SPREAD)))
                .toList();
        screening.report();
        sheet.expect(
                ADVISED_REPLICATES,
                matrices.stream().mapToInt(Group::size).min().orElse(0),
                "replicates of a matrix");
        if (kept.stream().mapToInt(List::size).sum() < matrices.size() * 0.75) {
            sheet.warn("Over a quarter of the matrices are excluded. Variances grow with the level: add or move a cut"
                    + " between ranges, or apply Cochran's test to the CV.");
        }

        List<Group> accepted = matrices.stream()
                .filter(matrix -> verdict(sheet, data, matrix) == Verdict.PASS)
                .toList();
        sheet.out()
                .value(
                        "accepted_matrices",
                        "Accepted matrices",
                        accepted.stream().map(Group::name).sorted().collect(Collectors.joining(", ")));
        String finding = byRange(sheet, data, ranges, matrices, kept);
        sheet.out().add(byMatrix(sheet, data, ranges, matrices));
        judgeMatrices(sheet, data, matrices);
        compareRanges(sheet, kept);
        sheet.appendix().add(Pictures.listing(data, "Matrix"));
        return Words.fill("CV_r {}; {} of {} matrices accepted", finding, accepted.size(), matrices.size());
    }

    private static String byRange(
            Worksheet sheet, Data data, Ranges ranges, List<Group> matrices, List<List<Group>> kept) {
        String unit = data.unit();
        RangePlot plot =
                new RangePlot(data, ranges, matrices, matrix -> matrix.summary().cv());
        Table.Builder table = Table.builder(
                "ranges",
                "Repeatability by range",
                Column.of("range", "Range", unit),
                Column.of("matrices", "Matrices"),
                Column.of("df", "df"),
                Column.of("sd", "s_r", unit).rounded(Words.STATISTIC),
                Column.of("cv_percent", "CV_r", "%").rounded(Words.PERCENT),
                Column.of("limit", "Limit r", unit).rounded(Words.STATISTIC),
                Column.of("relative_limit_percent", "Relative limit", "%").rounded(Words.PERCENT));
        List<String> findings = new ArrayList<>();
        for (int i = 0; i < kept.size(); i++) {
            Range range = ranges.all().get(i);
            List<Summary> members = kept.get(i).stream()
                    .map(Group::summary)
                    .filter(each -> each.dof() > 0)
                    .toList();
            Scatter scatter = combine(sheet, members);
            String formula = sheet.get(POOLING) == Pooling.MEAN ? "mean of the CVs" : "√(Σ df CV² / Σ df)";
            scatter.judge(
                    sheet,
                    "r",
                    kept.size() == 1 ? "" : range.toString(),
                    Words.fill(
                            "{} over CV = {} gives {} %; df {}",
                            formula,
                            Phrases.some(members.stream()
                                    .map(each -> Words.PERCENT.format(each.cv()))
                                    .toList()),
                            scatter.cv(),
                            scatter.dof()));
            scatter.offer(
                    sheet,
                    false,
                    range,
                    members.stream().mapToDouble(Summary::mean).average().orElse(Double.NaN),
                    unit);
            table.row(
                    range,
                    members.size(),
                    (int) scatter.dof(),
                    scatter.sd(),
                    scatter.cv(),
                    scatter.limit(),
                    scatter.relativeLimit());
            plot.across(range, "CV_r of the range", scatter.cv());
            findings.add(Words.brief(scatter.cv(), "%"));
            if (kept.size() > 1) {
                sheet.expect(ADVISED_MATRICES, members.size(), "matrices in the range " + range);
            }
        }
        sheet.out().add(plot.plot("Repeatability of each matrix", "CV", unit)).add(table.build());
        return String.join(", ", findings);
    }

    private static Scatter combine(Worksheet sheet, List<Summary> matrices) {
        int dof = matrices.stream().mapToInt(Summary::dof).sum();
        if (sheet.get(POOLING) == Pooling.MEAN) {
            return Scatter.of(
                    sheet,
                    matrices.stream().mapToDouble(Summary::sd).average().orElse(Double.NaN),
                    matrices.stream().mapToDouble(Summary::cv).average().orElse(Double.NaN),
                    dof);
        }
        double cv = Math.sqrt(matrices.stream()
                        .mapToDouble(each -> each.dof() * each.cv() * each.cv())
                        .sum()
                / dof);
        return Scatter.of(sheet, Summary.pooledSd(matrices), cv, dof);
    }

    private static Scatter scatterOf(Worksheet sheet, Group matrix) {
        return Scatter.about(
                sheet, matrix.mean(), matrix.summary().sd(), matrix.summary().dof());
    }

    private static Verdict verdict(Worksheet sheet, Data data, Group matrix) {
        Scatter scatter = scatterOf(sheet, matrix);
        if (data.isExcluded(matrix.readings().get(0)) || !(scatter.cv() > 0)) {
            return Verdict.NOT_APPLICABLE;
        }
        return Verdict.of(Criteria.compare(scatter.cv(), sheet.get(Criteria.MAX_CV)) < 0
                && Criteria.compare(scatter.relativeLimit(), sheet.get(Criteria.MAX_RELATIVE_LIMIT)) <= 0);
    }

    private static Table byMatrix(Worksheet sheet, Data data, Ranges ranges, List<Group> matrices) {
        Column family = Column.of("food_group", "Food group");
        Table.Builder table = Table.builder(
                "matrices",
                "Repeatability by matrix",
                Column.of("group", "Matrix"),
                data.table().has(FAMILY) ? family : family.asDetail(),
                Column.of("range", "Range").asDetail(),
                Column.of("n", "n"),
                Column.of("mean", "Mean", data.unit()),
                Column.of("sd", "s_r", data.unit()).rounded(Words.STATISTIC),
                Column.of("cv_percent", "CV_r", "%").rounded(Words.PERCENT),
                Column.of("limit", "Limit r", data.unit()).asDetail(),
                Column.of("relative_limit_percent", "Relative limit", "%").rounded(Words.PERCENT),
                Column.of("verdict", "Verdict"));
        for (Group matrix : matrices) {
            Scatter scatter = scatterOf(sheet, matrix);
            Reading first = matrix.readings().get(0);
            table.row(
                    matrix.name(),
                    first.row().text(FAMILY),
                    ranges.holding(matrix.mean()),
                    matrix.size(),
                    matrix.mean(),
                    scatter.sd(),
                    scatter.cv(),
                    scatter.limit(),
                    scatter.relativeLimit(),
                    data.isExcluded(first) ? "excluded" : verdict(sheet, data, matrix));
        }
        return table.build();
    }

    private static void judgeMatrices(Worksheet sheet, Data data, List<Group> matrices) {
        List<Group> judged = matrices.stream()
                .filter(matrix -> verdict(sheet, data, matrix) != Verdict.NOT_APPLICABLE)
                .toList();
        List<String> over = judged.stream()
                .filter(matrix -> verdict(sheet, data, matrix) == Verdict.FAIL)
                .map(Group::name)
                .toList();
        String working = Words.fill(
                "Each of {} matrices needs CV < {} % and a relative limit ≤ {} %. Not met by: {}",
                judged.size(),
                sheet.get(Criteria.MAX_CV),
                sheet.get(Criteria.MAX_RELATIVE_LIMIT),
                over.isEmpty() ? "none" : Phrases.some(over));
        sheet.check(new Criteria.Figure(
                        "matrices",
                        "Matrices over the limits",
                        judged.isEmpty() ? Double.NaN : over.size(),
                        "",
                        working,
                        "No matrix has replicates that differ.")
                .atMost(0));
    }

    private static void compareRanges(Worksheet sheet, List<List<Group>> kept) {
        if (kept.size() > 1) {
            Anova anova = Anova.of(kept.stream()
                    .map(range -> range.stream()
                            .mapToDouble(matrix -> matrix.summary().cv())
                            .filter(Double::isFinite)
                            .toArray())
                    .toList());
            sheet.out().add(NestedPrecision.table("ANOVA of the CVs by range", anova));
            sheet.inform(NestedPrecision.fTest(sheet, "range_effect", "Effect of the range on the CV", anova));
        }
    }
}
