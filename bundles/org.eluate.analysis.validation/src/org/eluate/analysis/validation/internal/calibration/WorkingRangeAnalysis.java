package org.eluate.analysis.validation.internal.calibration;

import java.util.Comparator;
import java.util.List;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Repeats;
import org.eluate.analysis.validation.internal.worksheet.Screening;
import org.eluate.analysis.validation.internal.worksheet.Significance;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.plot.Axis;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Row;
import org.eluate.stats.Summary;
import org.eluate.stats.VarianceRatio;

/** Whether the variance is the same at both ends of the working range (ISO 8466-1). */
public final class WorkingRangeAnalysis extends Characteristic {
    private static final Setting<Double> ALPHA = Criteria.alpha("homogeneity-alpha", "α of the F test", 0.01)
            .help("The upper tail of F, with the larger variance on top; ISO 8466-1 takes 0.01.");
    private static final int ADVISED_REPLICATES = 10;
    private static final String LABEL = "Homogeneity of variance";

    public WorkingRangeAnalysis() {
        super("Working range", "Replicates of the end standards", Fields.CONCENTRATION, Fields.RESPONSE);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return Screening.after(Screening.EXCLUDING, ALPHA);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        String unit = data.unitOf(Fields.CONCENTRATION);
        List<Reading> readings = data.read(
                data.rows(),
                Fields.RESPONSE,
                data.table().unit(Fields.RESPONSE),
                row -> row.isEmpty(Fields.RESPONSE) ? "" : Words.fill("{}", level(data, row, unit)),
                row -> row.number(Fields.RESPONSE));
        Screening screening = new Screening(sheet, data, Screening.EXCLUDING);
        List<Group> levels = screening.grubbs(Group.split(readings)).stream()
                .sorted(Comparator.comparingDouble(
                        level -> level(data, level.readings().get(0).row(), unit)))
                .toList();
        screening.report();
        Repeats.warnOfGroups(sheet, levels);
        if (levels.size() < 2) {
            sheet.check(Check.notApplicable("homogeneity", LABEL, "The test needs replicates at two concentrations."));
            return "not applicable";
        }
        Group low = levels.get(0);
        Group high = levels.get(levels.size() - 1);
        sheet.expect(ADVISED_REPLICATES, Math.min(low.size(), high.size()), "replicates at an end of the range");
        Table.Builder table = Table.builder(
                "levels",
                "Levels",
                Column.of("group", "Concentration", unit),
                Column.of("n", "n"),
                Column.of("mean", "Mean response", data.unit()),
                Column.of("sd", "s"),
                Column.of("variance", "s²"),
                Column.of("cv_percent", "CV", "%").rounded(Words.PERCENT));
        for (Group level : levels) {
            Summary each = level.summary();
            table.row(level.name(), each.count(), each.mean(), each.sd(), each.variance(), each.cv());
        }
        sheet.out()
                .add(Pictures.deviations(data, Axis.of("Concentration", unit).heading(), false))
                .add(table.build());
        sheet.appendix().add(Pictures.listing(data, "Concentration"));

        double one = low.summary().variance();
        double other = high.summary().variance();
        Significance test = Significance.f(
                "homogeneity",
                LABEL,
                VarianceRatio.of(low.summary(), high.summary()),
                sheet.get(ALPHA),
                Significance.Tails.UPPER,
                Words.fill("PG = larger variance / smaller = {} / {}", Math.max(one, other), Math.min(one, other)));
        sheet.require(test, false);
        if (test.isSignificant()) {
            sheet.warn(
                    "The variance changes over the range. Narrow the range, or weight the fit by 1/x, 1/x² or 1/s².");
        }
        return Words.fill(
                "{} to {}; variance ratio {}",
                low.name(),
                (high.name() + " " + unit).strip(),
                Words.brief(test.statistic(), ""));
    }

    private static double level(Data data, Row row, String unit) {
        row.number(Fields.CONCENTRATION);
        return data.amount(row, Fields.CONCENTRATION, unit);
    }
}
