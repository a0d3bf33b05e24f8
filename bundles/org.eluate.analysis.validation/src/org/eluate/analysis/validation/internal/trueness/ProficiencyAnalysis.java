package org.eluate.analysis.validation.internal.trueness;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eluate.analysis.validation.internal.precision.MethodLimits;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Evidence;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Repeats;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.result.Phrases;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** Results in proficiency tests and interlaboratory comparisons: z and En scores (ISO 13528). */
public final class ProficiencyAnalysis extends Characteristic {
    private static final Field SAMPLE =
            Field.group("sample", "Sample").alsoCalled("matrix", "round").optional();
    private static final Field VALUE =
            Field.number("value", "The laboratory's result").alsoCalled("lab_value", "lab");
    private static final Field ASSIGNED =
            Field.number("assigned", "Assigned value").alsoCalled("assigned_value", "reference", "consensus");
    private static final Field SD = Field.number("sd", "s for proficiency assessment")
            .alsoCalled("sd_for_assessment", "sigma_pt")
            .optional();
    private static final Field U_LAB =
            Field.number("expanded_lab", "The laboratory's U").optional();
    private static final Field U_ASSIGNED =
            Field.number("expanded_assigned", "U of the assigned value").optional();
    private static final Field ROBUST_SD =
            Field.number("robust_sd", "Robust s of the round").optional();
    private static final Field PARTICIPANTS =
            Field.number("participants", "Participants").optional();

    public ProficiencyAnalysis() {
        super(
                "Proficiency tests",
                "Results and assigned values",
                SAMPLE,
                MethodLimits.LEVEL,
                VALUE,
                ASSIGNED,
                SD,
                U_LAB,
                U_ASSIGNED,
                ROBUST_SD,
                PARTICIPANTS);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return List.of(
                ScoreReport.Z_GOOD,
                ScoreReport.Z_BAD,
                ScoreReport.MAX_EN,
                Criteria.MAX_BIAS,
                MethodLimits.REPRODUCIBILITY);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        List<Reading> readings = data.read(VALUE, row -> (row.text(SAMPLE) + " " + MethodLimits.levelOf(row)).strip());
        Repeats.warnOfRows(sheet, readings);
        MethodLimits method = new MethodLimits(sheet, MethodLimits.REPRODUCIBILITY);
        List<Score> scores = readings.stream()
                .map(reading -> score(sheet, data, method, reading))
                .toList();
        double meanSize = mean(scores, score -> Math.abs(score.relative(score.bias())));
        sheet.out()
                .value(
                        "mean_bias_percent",
                        "Mean relative bias",
                        mean(scores, score -> score.relative(score.bias())),
                        "%",
                        Words.PERCENT)
                .value("mean_absolute_bias_percent", "Mean size of the relative bias", meanSize, "%", Words.PERCENT);
        ScoreReport.plot(sheet, scores);
        sheet.out().add(ScoreReport.table(sheet, scores, data.unit()));

        double limit = sheet.get(Criteria.MAX_BIAS);
        sheet.check(new Criteria.Figure(
                        "bias",
                        "Mean size of the relative bias",
                        meanSize,
                        "%",
                        "Mean of 100 × |result − assigned| / assigned over " + Words.count(scores.size(), "result"),
                        "There is no result.")
                .below(limit));
        List<Integer> far = scores.stream()
                .filter(score -> Criteria.compare(Math.abs(score.relative(score.bias())), limit) >= 0)
                .map(Score::row)
                .toList();
        if (!far.isEmpty()) {
            sheet.warn(
                    "The results in these rows lie {} % or more from their assigned value: {}.",
                    limit, Phrases.some(far));
        }
        double z = judge(
                sheet,
                scores,
                "z",
                "Largest size of z",
                Score::z,
                sheet.get(ScoreReport.Z_GOOD),
                score -> Words.fill(
                        "z = (result − assigned) / s = ({} − {}) / {}",
                        score.reading().value(),
                        score.assigned(),
                        score.sd()));
        judge(
                sheet,
                scores,
                "en",
                "Largest size of En",
                Score::en,
                sheet.get(ScoreReport.MAX_EN),
                score -> Words.fill(
                        "En = (result − assigned) / √(U lab² + U assigned²) = {} / √({}² + {}²)",
                        score.bias(),
                        score.uLab(),
                        score.uAssigned()));
        judge(
                sheet,
                scores,
                "method_reproducibility",
                "Largest difference over the method's R",
                score -> score.bias() / score.allowed(),
                1,
                score -> Words.fill("(result − assigned) / R = {} / {}", score.bias(), score.allowed()));
        return Words.count(scores.size(), "result") + (Double.isNaN(z) ? "" : "; largest |z| " + Words.brief(z, ""))
                + "; mean size of the bias " + Words.brief(meanSize, "%");
    }

    private static Score score(Worksheet sheet, Data data, MethodLimits method, Reading reading) {
        Row row = reading.row();
        row.number(ASSIGNED);
        for (Field field : List.of(SD, U_LAB, U_ASSIGNED, ROBUST_SD, PARTICIPANTS)) {
            if (row.optionalNumber(field).orElse(1) < 0
                    || row.optionalNumber(field).orElse(1) == 0 && (field == SD || field == PARTICIPANTS)) {
                throw row.problem(field, "it must be above zero");
            }
        }
        String unit = data.unit();
        double assigned = data.amount(row, ASSIGNED, unit);
        Score score = new Score(
                reading,
                assigned,
                data.amount(row, SD, unit),
                data.amount(row, U_LAB, unit),
                data.amount(row, U_ASSIGNED, unit),
                method.at(MethodLimits.levelOf(row), assigned));
        if (assigned != 0) {
            sheet.offer(
                    reading.group(),
                    assigned,
                    unit,
                    new Evidence.Round(
                            row.ordinal(),
                            score.relative(score.bias()),
                            score.relative(data.amount(row, ROBUST_SD, unit)),
                            row.optionalNumber(PARTICIPANTS).orElse(Double.NaN),
                            score.relative(score.uAssigned() / 2)));
        }
        return score;
    }

    private static double mean(List<Score> scores, ToDoubleFunction<Score> figure) {
        return scores.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private static double judge(
            Worksheet sheet,
            List<Score> scores,
            String key,
            String label,
            ToDoubleFunction<Score> figure,
            double limit,
            Function<Score, String> working) {
        List<Score> scored = ScoreReport.having(scores, figure);
        if (scored.isEmpty()) {
            return Double.NaN;
        }
        Score worst =
                Collections.max(scored, Comparator.comparingDouble(score -> Math.abs(figure.applyAsDouble(score))));
        double size = Math.abs(figure.applyAsDouble(worst));
        sheet.check(new Criteria.Figure(
                        key,
                        label,
                        size,
                        "",
                        Words.fill(
                                "Row {}: {} = {}\nScored: {} of {}",
                                worst.row(),
                                working.apply(worst),
                                figure.applyAsDouble(worst),
                                scored.size(),
                                Words.count(scores.size(), "result")),
                        "")
                .atMost(limit));
        return size;
    }
}
