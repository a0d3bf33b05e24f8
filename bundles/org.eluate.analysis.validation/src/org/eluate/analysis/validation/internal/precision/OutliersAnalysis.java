package org.eluate.analysis.validation.internal.precision;

import java.util.List;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Repeats;
import org.eluate.analysis.validation.internal.worksheet.Screening;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.result.Column;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.stats.Summary;

/** The outlier tests on their own. */
public final class OutliersAnalysis extends Characteristic {
    private static final Field GROUP = Field.group("group", "Group")
            .alsoCalled("matrix", "day", "laboratory")
            .optional();
    private static final Setting<Screening.Spread> SPREAD = Screening.spread(Screening.Spread.VARIANCE);

    public OutliersAnalysis() {
        super("Outliers", "Replicate results", GROUP, Fields.VALUE);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return Screening.after(Screening.EXCLUDING, SPREAD);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        List<Group> groups = Group.split(data.read(Fields.VALUE, row -> row.text(GROUP)));
        Screening screening = new Screening(sheet, data, Screening.EXCLUDING);
        List<Group> screened = screening.grubbs(groups);
        screening.cochran("all groups", screened, sheet.get(SPREAD));
        screening.report();
        Repeats.warnOfGroups(sheet, groups);

        boolean testable =
                groups.stream().anyMatch(group -> group.summary().sd() > 0 && (group.size() > 2 || groups.size() > 1));
        sheet.check(new Criteria.Figure(
                        "outliers",
                        "Outliers that remain",
                        testable ? screening.outliersKept() : Double.NaN,
                        "",
                        screening.finding(),
                        "The tests need three values that differ, or two groups with replicates.")
                .atMost(0));
        sheet.out().add(Pictures.deviations(data, "Group", true)).add(summaries(screened, data.unit()));
        return testable ? screening.finding() : "not applicable";
    }

    static Table summaries(List<Group> groups, String unit) {
        Table.Builder table = Table.builder(
                "groups",
                "Groups",
                Column.of("group", "Group"),
                Column.of("n", "n"),
                Column.of("mean", "Mean", unit),
                Column.of("sd", "s", unit),
                Column.of("variance", "s²"),
                Column.of("cv_percent", "CV", "%").rounded(Words.PERCENT),
                Column.of("spread", "Highest − lowest", unit));
        for (Group group : groups) {
            Summary each = group.summary();
            table.row(
                    group.name(),
                    each.count(),
                    each.mean(),
                    each.sd(),
                    each.variance(),
                    each.cv(),
                    each.max() - each.min());
        }
        return table.build();
    }
}
