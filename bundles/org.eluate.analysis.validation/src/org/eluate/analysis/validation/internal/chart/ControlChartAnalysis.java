package org.eluate.analysis.validation.internal.chart;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.validation.ValidationEdits;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Screening;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Check;
import org.eluate.core.result.Phrases;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.ControlLimits;
import org.eluate.stats.ControlSeries;
import org.eluate.stats.RunRules;
import org.eluate.stats.Summary;

/** Shewhart charts of individuals, means and ranges. A point that is out of control holds its batch. */
public final class ControlChartAnalysis extends Characteristic {
    private enum Kind {
        INDIVIDUALS("Result"),
        MEANS("Mean"),
        RANGES("Range"),
        RELATIVE_RANGES("Relative range");

        private final String plotted;

        Kind(String plotted) {
            this.plotted = plotted;
        }

        boolean isOfRanges() {
            return this == RANGES || this == RELATIVE_RANGES;
        }

        double of(Summary replicates) {
            return switch (this) {
                case INDIVIDUALS, MEANS -> replicates.mean();
                case RANGES -> replicates.max() - replicates.min();
                case RELATIVE_RANGES -> 100 * (replicates.max() - replicates.min()) / Math.abs(replicates.mean());
            };
        }
    }

    private static final Field BATCH = Field.group("batch", "Batch")
            .alsoCalled("result", "run", "series", "group")
            .optional();
    private static final Field SAMPLE = Field.group("sample", "Control sample").optional();
    private static final String RULES = "Run rules";
    private static final Setting<Kind> KIND = Setting.choice("chart", "Chart of", Kind.INDIVIDUALS)
            .help("Means and ranges are taken over the results of each batch, or of each day.");
    private static final Setting<Integer> TREND = Setting.integer(
                    "trend-points", "Points rising or falling", RunRules.DEFAULT.trend())
            .atLeast(0)
            .help("So many points in a row that rise, or fall, are out of control; 0 turns the rule off.")
            .in(RULES);
    private static final Setting<Integer> ONE_SIDE = Setting.integer(
                    "one-side-points", "Points on one side", RunRules.DEFAULT.oneSide())
            .atLeast(0)
            .help("So many points in a row on one side of the centre are out of control; 0 turns the rule off.")
            .in(RULES);
    private static final Setting<Boolean> TWO_OF_THREE = Setting.flag(
                    "two-of-three", "Two of three beyond a warning limit", false)
            .in(RULES);
    private static final Setting<OptionalDouble> MAX_CV = Setting.optionalNumber(
                    "max-chart-cv", "Largest CV of all points")
            .unit("%")
            .above(0)
            .in(Criteria.GROUP);

    public ControlChartAnalysis() {
        super(
                "Control chart",
                "Results over time",
                Fields.DATE,
                BATCH,
                SAMPLE,
                Fields.VALUE,
                Baseline.PHASE,
                Chart.NOTE);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return Screening.after(
                Screening.STRICT,
                KIND,
                Baseline.POINTS,
                Baseline.CENTRE,
                Baseline.SD,
                Baseline.LOW,
                Baseline.HIGH,
                TREND,
                ONE_SIDE,
                TWO_OF_THREE,
                MAX_CV);
    }

    @Override
    public List<EditAction> editActions() {
        return List.of(ValidationEdits.NOTE, ValidationEdits.RELEASE, ValidationEdits.EXCLUDE, ValidationEdits.KEEP);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        Kind kind = sheet.get(KIND);
        List<Point> points = inOrder(sheet, pointsOf(sheet, data, kind));
        List<String> samples = data.rows().stream()
                .map(row -> row.text(SAMPLE))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (samples.size() > 1 && !kind.isOfRanges()) {
            sheet.warn(
                    "The chart mixes the samples {}. If they are different materials, chart each with only sample=NAME.",
                    Phrases.some(samples));
        }
        String unit = kind == Kind.RELATIVE_RANGES ? "%" : data.unit();
        Optional<Baseline> baseline =
                points.isEmpty() ? Optional.empty() : Baseline.of(sheet, data, points, kind.isOfRanges());
        baseline.ifPresent(found -> describe(sheet, found, unit));
        Summary all = Summary.of(Point.valuesOf(points));
        sheet.out()
                .value("mean", "Mean of all points", all.mean(), unit)
                .value("sd_of_all", "s of all points", all.sd(), unit)
                .value("cv_percent", "CV of all points", all.cv(), "%", Words.PERCENT);

        // A target for a range is only a ceiling: it has no centre that points should fall around.
        boolean centred = !kind.isOfRanges()
                || sheet.get(Baseline.HIGH).isEmpty()
                || sheet.get(Baseline.CENTRE).isPresent();
        RunRules rules = new RunRules(sheet.get(TREND), centred ? sheet.get(ONE_SIDE) : 0, sheet.get(TWO_OF_THREE));
        sheet.offer(new ControlSeries(
                sheet.analyte(),
                samples,
                unit,
                kind == Kind.INDIVIDUALS,
                points.stream().map(Point::value).toList(),
                baseline.map(Baseline::limits),
                baseline.map(Baseline::source).orElse(""),
                rules));
        Chart chart = new Chart(data, points, baseline, rules);
        chart.report(sheet, kind.plotted, unit);
        sheet.get(MAX_CV)
                .ifPresent(limit -> sheet.check(new Criteria.Figure(
                                "cv",
                                "CV of all points",
                                all.cv(),
                                "%",
                                Words.fill(
                                        "100 × s / |mean| = 100 × {} / {}\nFor a figure near zero, the CV says little.",
                                        all.sd(),
                                        Math.abs(all.mean())),
                                "A CV needs two points and a mean other than zero.")
                        .below(limit)));
        if (baseline.isEmpty()) {
            sheet.check(
                    Check.notApplicable(
                            "in_control",
                            "Batches held",
                            "There are no limits yet: they need seven points that differ, or a fixed centre and s, or targets."));
            return Words.count(points.size(), "point") + "; no limits yet";
        }
        return Words.fill(
                "{}; {}; CV {}", Words.count(points.size(), "point"), chart.judge(sheet), Words.brief(all.cv(), "%"));
    }

    private static void describe(Worksheet sheet, Baseline baseline, String unit) {
        ControlLimits limits = baseline.limits();
        sheet.out()
                .value("limits", "Limits", baseline.source())
                .value("upper_control", "Upper control limit", limits.upperControl(), unit)
                .value("upper_warning", "Upper warning limit", limits.upperWarning(), unit)
                .value("centre", "Centre", limits.centre(), unit)
                .value("lower_warning", "Lower warning limit", limits.lowerWarning(), unit)
                .value("lower_control", "Lower control limit", limits.lowerControl(), unit)
                .value("sd", "s of a point", baseline.sd(), unit);
    }

    private static List<Point> pointsOf(Worksheet sheet, Data data, Kind kind) {
        List<Reading> readings = data.read(Fields.VALUE, ControlChartAnalysis::batchOf);
        List<Group> batches = kind == Kind.INDIVIDUALS
                ? readings.stream()
                        .map(reading -> Group.of(reading.group(), List.of(reading)))
                        .toList()
                : Group.split(
                        readings,
                        reading -> reading.group() + "/" + reading.row().text(SAMPLE)
                                + reading.row().date(Fields.DATE).map(LocalDateTime::toLocalDate));
        int usual = Screening.commonestSize(batches);
        List<Point> points = new ArrayList<>();
        List<String> odd = new ArrayList<>();
        for (Group batch : batches) {
            Point point = new Point(batch, kind.of(batch.summary()));
            if (batch.size() != usual) {
                odd.add(point.batch());
            }
            if (kind.isOfRanges() && (batch.size() != usual || usual < 2 || !Double.isFinite(point.value()))) {
                batch.readings()
                        .forEach(reading -> data.exclude(reading, "its batch has no range to compare with the others"));
            } else {
                points.add(point);
            }
        }
        if (kind.isOfRanges() && usual == 1) {
            sheet.warn("A range needs several results in each batch.");
        } else if (!odd.isEmpty()) {
            sheet.warn(
                    "The limits suit batches of {} results. These have another number{}: {}.",
                    usual,
                    kind.isOfRanges() ? " and are not charted" : "",
                    Phrases.some(odd));
        }
        return points;
    }

    private static String batchOf(Row row) {
        String unnamed = row.isEmpty(SAMPLE) ? row.line() : row.text(SAMPLE);
        return row.isEmpty(BATCH)
                ? row.date(Fields.DATE)
                        .map(date -> date.toLocalDate().toString())
                        .orElse(unnamed)
                : row.text(BATCH);
    }

    private static List<Point> inOrder(Worksheet sheet, List<Point> points) {
        long dated = points.stream().filter(point -> point.date().isPresent()).count();
        if (dated == points.size()) {
            return points.stream()
                    .sorted(Comparator.comparing(point -> point.date().orElseThrow()))
                    .toList();
        } else if (dated > 0) {
            sheet.warn("Some points have no date, so all are charted in the order of their rows.");
        }
        return points;
    }
}
