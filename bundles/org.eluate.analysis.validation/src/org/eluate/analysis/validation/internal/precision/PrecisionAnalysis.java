package org.eluate.analysis.validation.internal.precision;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Ranges.Range;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Repeats;
import org.eluate.analysis.validation.internal.worksheet.Screening;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.plot.Axis;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.Anova;

/** Repeatability with intermediate precision or reproducibility, by one-way analysis of variance. */
public final class PrecisionAnalysis extends Characteristic {
    enum Conditions {
        DAYS("Day", 6),
        ANALYSTS("Analyst", 2),
        INSTRUMENTS("Instrument", 2),
        LABORATORIES("Laboratory", 8);

        private final String noun;
        private final int advised;

        Conditions(String noun, int advised) {
            this.noun = noun;
            this.advised = advised;
        }

        String symbol() {
            return this == LABORATORIES ? "R" : "I";
        }

        String precision() {
            return this == LABORATORIES ? "Reproducibility" : "Intermediate precision";
        }
    }

    static final Setting<Conditions> CONDITIONS = Setting.choice("groups-are", "The groups are", Conditions.DAYS)
            .help("Laboratories give reproducibility; the others give intermediate precision.");

    private static final Field GROUP = Field.group("group", "Day, analyst or laboratory")
            .alsoCalled("day", "analyst", "laboratory", "lab", "instrument", "series")
            .optional();
    private static final int ADVISED_DOF = 6;

    public PrecisionAnalysis() {
        super("Precision", "Replicate results by group", GROUP, Fields.VALUE, MethodLimits.LEVEL, Fields.DATE);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return Screening.after(
                Screening.FLAGGING,
                CONDITIONS,
                NestedPrecision.ESTIMATOR,
                Criteria.MAX_CV,
                Criteria.MAX_RELATIVE_LIMIT,
                Scatter.FACTOR,
                Criteria.ALPHA,
                MethodLimits.REPEATABILITY,
                MethodLimits.REPRODUCIBILITY);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        List<Reading> readings = data.read(Fields.VALUE, row -> groupOf(data, row));
        Screening screening = new Screening(sheet, data, Screening.FLAGGING);
        List<Group> byLevel = readings.isEmpty()
                ? List.of(Group.of("", readings))
                : Group.split(readings, reading -> MethodLimits.levelOf(reading.row()));
        List<NestedPrecision> levels = byLevel.stream()
                .map(level -> {
                    sheet.context().progress().checkCancelled();
                    List<Group> groups =
                            Group.split(level.readings(), reading -> nameOf(level.name(), reading.group()));
                    Repeats.warnOfGroups(sheet, groups);
                    String among = level.name().isEmpty() ? "all groups" : level.name();
                    return NestedPrecision.of(
                            sheet,
                            level.name(),
                            screening.cochran(among, screening.grubbs(groups), Screening.Spread.VARIANCE));
                })
                .toList();
        screening.report();
        Conditions conditions = sheet.get(CONDITIONS);
        for (NestedPrecision level : levels) {
            level.within().offer(sheet, false, Range.OPEN, level.all().mean(), data.unit());
            level.total().offer(sheet, true, Range.OPEN, level.all().mean(), data.unit());
        }
        int groups =
                levels.stream().mapToInt(level -> level.groups().size()).min().orElse(0);
        if (groups == 1 && levels.size() == 1) {
            sheet.warn(
                    "All results count as one group, so only repeatability is found. A column 'group' tells days, analysts or laboratories apart.");
        } else if (groups > 1) {
            sheet.expect(conditions.advised, groups, conditions.name().toLowerCase(Locale.ROOT));
        }
        sheet.expect(
                ADVISED_DOF,
                levels.stream()
                        .mapToInt(level -> level.anova().dofWithin())
                        .min()
                        .orElse(0),
                "replicates (degrees of freedom for repeatability)");
        PointByPoint points = new PointByPoint(sheet, data.unit(), levels);
        points.judgeAgainstMethod();
        return levels.size() == 1 ? report(sheet, data, levels.get(0)) : points.report();
    }

    private static String nameOf(String level, String group) {
        return level.isEmpty() || group.isEmpty() ? level + group : level + ", " + group;
    }

    private static String groupOf(Data data, Row row) {
        Field field = data.table().has(GROUP) ? GROUP : Fields.DATE;
        if (data.table().has(field) && row.isEmpty(field) && !row.isEmpty(Fields.VALUE)) {
            throw row.problem(field, "the group of this result is missing");
        }
        return field == GROUP
                ? row.text(GROUP)
                : row.date(Fields.DATE)
                        .map(date -> date.toLocalDate().toString())
                        .orElse("");
    }

    private static String report(Worksheet sheet, Data data, NestedPrecision precision) {
        Conditions conditions = sheet.get(CONDITIONS);
        String symbol = conditions.symbol();
        String unit = data.unit();
        Anova anova = precision.anova();
        Scatter within = precision.within();
        Scatter total = precision.total();
        sheet.out()
                .value("n", "Results", precision.all().count())
                .value("groups", "Groups", precision.groups().size())
                .value("mean", "Mean", anova.mean(), unit)
                .value("ms_between", "MS between", anova.msBetween(), "")
                .value("ms_within", "MS within", anova.msWithin(), "")
                .value("f", "F", anova.f(), "")
                .value("s_r", "Repeatability s_r", within.sd(), unit)
                .value("s_between", "s between groups", anova.sdBetween(), unit)
                .value("s_i", conditions.precision() + " s_" + symbol, total.sd(), unit)
                .value("cv_r_percent", "CV_r", within.cv(), "%", Words.PERCENT)
                .value("cv_i_percent", "CV_" + symbol, total.cv(), "%", Words.PERCENT)
                .value("limit_r", "Repeatability limit", within.limit(), unit)
                .value("limit_i", conditions.precision() + " limit", total.limit(), unit)
                .value("relative_limit_r_percent", "Relative limit r", within.relativeLimit(), "%", Words.PERCENT)
                .value(
                        "relative_limit_i_percent",
                        "Relative limit " + symbol,
                        total.relativeLimit(),
                        "%",
                        Words.PERCENT);
        ToDoubleFunction<Reading> value = Reading::value;
        if (!precision.groups().isEmpty()) {
            sheet.out()
                    .add(Pictures.byGroup(data, "Results by group", conditions.noun, Axis.of("Result", unit), value)
                            .plus(List.of(Pictures.level("mean", anova.mean()))));
        }
        sheet.out()
                .add(OutliersAnalysis.summaries(precision.groups(), unit))
                .add(NestedPrecision.table("Analysis of variance", anova));
        String cv = "\nCV = 100 × {} / {} = {} %";
        within.judge(
                sheet, "r", "", precision.withinWorking() + Words.fill(cv, within.sd(), anova.mean(), within.cv()));
        total.judge(sheet, symbol, "", precision.totalWorking() + Words.fill(cv, total.sd(), anova.mean(), total.cv()));
        sheet.inform(NestedPrecision.fTest(sheet, "group_effect", "Effect of the groups", anova));
        if (anova.msBetween() < anova.msWithin()) {
            sheet.warn(
                    "The groups differ less than repeatability predicts, so the variance between them is taken as zero."
                            + " Check that the conditions really changed.");
        }
        sheet.appendix().add(Pictures.listing(data, conditions.noun));
        return Words.fill(
                "CV_r {}, CV_{} {}; {} in {}",
                Words.brief(within.cv(), "%"),
                symbol,
                Words.brief(total.cv(), "%"),
                Words.count(precision.all().count(), "result"),
                Words.count(precision.groups().size(), "group"));
    }
}
