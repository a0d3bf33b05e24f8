package org.eluate.analysis.validation.internal.trueness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eluate.analysis.validation.internal.trueness.Spikes.Spike;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Evidence;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Repeats;
import org.eluate.analysis.validation.internal.worksheet.Screening;
import org.eluate.analysis.validation.internal.worksheet.Significance;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Plot;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Row;
import org.eluate.stats.Summary;

/** The recovery of a spike, as evidence of trueness, of selectivity, or of an LOQ. */
public final class RecoveryAnalysis extends Characteristic {
    private static final Setting<Double> MIN = Criteria.percent("min-recovery", "Lowest mean recovery", 80);
    private static final Setting<Double> MAX = Criteria.percent("max-recovery", "Highest mean recovery", 120);
    private static final Setting<Double> U_SOLUTION =
            uncertainty("u-spike-solution", "Standard uncertainty of the spike solution");
    private static final Setting<Double> U_VOLUME =
            uncertainty("u-spike-volume", "Standard uncertainty of the spike's volume");
    private static final int ADVISED_REPLICATES = 10;

    public RecoveryAnalysis() {
        super("Recovery", "Spiked and unspiked samples", Spikes.FIELDS);
    }

    private static Setting<Double> uncertainty(String key, String label) {
        return Setting.number(key, label, 0).unit("%").atLeast(0).in("For the uncertainty of the method");
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return Screening.after(
                Screening.EXCLUDING,
                Spikes.FORMULA,
                Spikes.BASIS,
                MIN,
                MAX,
                Criteria.ALPHA,
                Criteria.TAILS,
                U_SOLUTION,
                U_VOLUME);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        Spikes spikes = new Spikes(sheet, data);
        Screening screening = new Screening(sheet, data, Screening.EXCLUDING);
        List<Reading> recoveries = spikes.read(sheet);
        List<Group> matrices = screening.grubbs(Group.split(recoveries));
        screening.report();
        if (matrices.isEmpty()) {
            sheet.check(Check.notApplicable("recovery", "Mean recovery", "No spiked sample has a result."));
            return "not applicable";
        }
        if (!spikes.isCalculated()) {
            Repeats.warnOfRows(sheet, recoveries);
        }
        List<Reading> spiked = data.measured().stream()
                .filter(reading -> spikes.isSpiked(reading.row()))
                .toList();
        sheet.out()
                .add(Plot.of(
                                "recoveries",
                                "Recovery of each sample",
                                Pictures.rows(spiked),
                                Axis.of("Recovery", "%"),
                                Pictures.markers(
                                        data, spiked, reading -> reading.row().ordinal(), Reading::value))
                        .plus(List.of(
                                Pictures.limit("lowest", sheet.get(MIN)),
                                Pictures.level("", 100),
                                Pictures.limit("highest", sheet.get(MAX)))));
        Table.Builder table = Table.builder(
                "matrices",
                "Mean recovery",
                Column.of("group", "Matrix"),
                Column.of("n", "n"),
                Column.of("level", "Level", spikes.levelUnit()).rounded(Words.STATISTIC),
                Column.of("mean_percent", "Recovery", "%").rounded(Words.PERCENT),
                Column.of("sd_percent", "s", "%").rounded(Words.PERCENT),
                Column.of("cv_percent", "CV", "%").rounded(Words.PERCENT),
                Column.of("verdict", "Verdict"));
        List<String> findings = new ArrayList<>();
        for (Group matrix : matrices) {
            Summary each = matrix.summary();
            double level = mean(matrix, spikes::level);
            table.row(
                    matrix.name(),
                    each.count(),
                    level,
                    each.mean(),
                    each.sd(),
                    each.cv(),
                    judge(sheet, spikes, matrix, level));
            findings.add((Words.brief(each.mean(), "%") + " " + matrix.name()).strip());
        }
        sheet.expect(
                ADVISED_REPLICATES,
                matrices.stream().mapToInt(Group::size).min().orElse(0),
                "spiked samples of a matrix");
        sheet.out().add(table.build()).add(samples(data, spikes)).paragraph(spikes.formula());
        return "Mean recovery " + Phrases.some(findings);
    }

    private static Verdict judge(Worksheet sheet, Spikes spikes, Group matrix, double level) {
        Summary each = matrix.summary();
        Check check = new Criteria.Figure(
                        "recovery " + matrix.name(),
                        Words.about("Mean recovery", matrix.name()),
                        each.mean(),
                        "%",
                        Words.fill(
                                "Mean of {}",
                                Phrases.some(matrix.readings().stream()
                                        .map(one -> Words.PERCENT.format(one.value()))
                                        .toList())),
                        "")
                .between(sheet.get(MIN), sheet.get(MAX));
        sheet.check(check);
        sheet.inform(Significance.t(
                "bias " + matrix.name(),
                Words.about("Recovery against 100 %", matrix.name()),
                (each.mean() - 100) / each.standardError(),
                each.dof(),
                sheet.get(Criteria.ALPHA),
                sheet.get(Criteria.TAILS),
                Words.fill("t = (mean − 100) √n / s = ({} − 100) × √{} / {}", each.mean(), each.count(), each.sd())));
        double overall = spikes.isCalculated()
                ? each.mean()
                : 100
                        * mean(matrix, row -> spikes.recovered(spikes.of(row)))
                        / mean(matrix, row -> spikes.expected(spikes.of(row)));
        sheet.offer(
                matrix.name(),
                level,
                spikes.levelUnit(),
                new Evidence.Spiking(
                        matrix.readings().stream().map(Reading::value).toList(),
                        overall,
                        mean(matrix, row -> spikes.of(row).measured()),
                        spikes.measuredUnit(),
                        check.verdict() == Verdict.PASS,
                        sheet.get(U_SOLUTION),
                        sheet.get(U_VOLUME)));
        return check.verdict();
    }

    private static double mean(Group matrix, ToDoubleFunction<Row> figure) {
        return matrix.readings().stream()
                .map(Reading::row)
                .mapToDouble(figure)
                .average()
                .orElse(Double.NaN);
    }

    private static Table samples(Data data, Spikes spikes) {
        String unit = spikes.unit();
        Table.Builder table = Table.builder(
                "samples",
                "Samples",
                Column.of("row", "Row"),
                Column.of("group", "Matrix"),
                Column.of("found", "Found", unit),
                Column.of("native", "Native", unit),
                Column.of("added", "Added", unit),
                Column.of("measured", "Expected at the instrument", spikes.measuredUnit()),
                Column.of("recovery_percent", "Recovery", "%").rounded(Words.PERCENT));
        for (Reading reading : data.measured()) {
            if (spikes.isSpiked(reading.row())) {
                Spike spike = spikes.of(reading.row());
                table.row(
                        reading.row().ordinal(),
                        reading.group(),
                        spike.found(),
                        spikes.isCalculated() ? Double.NaN : spike.original(),
                        spike.added(),
                        spike.measured(),
                        reading.value());
            } else {
                table.row(reading.row().ordinal(), reading.group(), reading.value(), null, null, null, null);
            }
        }
        return spikes.isCalculated() ? table.build().asDetail() : table.build();
    }
}
