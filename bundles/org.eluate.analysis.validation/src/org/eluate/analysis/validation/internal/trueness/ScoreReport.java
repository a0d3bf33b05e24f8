package org.eluate.analysis.validation.internal.trueness;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Column;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;

/** The plot and the table of proficiency scores, with the limits that they show. */
final class ScoreReport {

    static final Setting<Double> Z_GOOD =
            Setting.number("max-z", "Largest satisfactory z", 2).above(0).in(Criteria.GROUP);
    static final Setting<Double> Z_BAD =
            Setting.number("action-z", "Unsatisfactory from z of", 3).above(0).in(Criteria.GROUP);
    static final Setting<Double> MAX_EN =
            Setting.number("max-en", "Largest En", 1).above(0).in(Criteria.GROUP);

    private ScoreReport() {}

    static List<Score> having(List<Score> scores, ToDoubleFunction<Score> figure) {
        return scores.stream()
                .filter(score -> Double.isFinite(figure.applyAsDouble(score)))
                .toList();
    }

    static void plot(Worksheet sheet, List<Score> scores) {
        boolean byZ = !having(scores, Score::z).isEmpty();
        ToDoubleFunction<Score> figure = byZ ? Score::z : Score::en;
        List<Score> scored = having(scores, figure);
        if (scored.isEmpty()) {
            return;
        }
        Series series = Series.of(
                scored.stream().mapToDouble(Score::row).toArray(),
                scored.stream().mapToDouble(figure).toArray());
        double action = sheet.get(byZ ? Z_BAD : MAX_EN);
        Plot plot = Plot.of(
                "scores",
                "Scores",
                Pictures.rows(scored.stream().map(Score::reading).toList()),
                Axis.of(byZ ? "z" : "En", ""),
                List.of(
                        Pictures.limit("", -action),
                        Pictures.level("", 0),
                        Pictures.limit("", action),
                        new Layer.Points(
                                "",
                                series,
                                Style.series(0),
                                List.of(),
                                scored.stream()
                                        .map(score -> score.reading().ref())
                                        .toList())));
        sheet.out()
                .add(
                        byZ
                                ? plot.plus(List.of(
                                        Pictures.warning("", -sheet.get(Z_GOOD)),
                                        Pictures.warning("", sheet.get(Z_GOOD))))
                                : plot);
    }

    static Table table(Worksheet sheet, List<Score> scores, String unit) {
        boolean z = !having(scores, Score::z).isEmpty();
        boolean en = !having(scores, Score::en).isEmpty();
        boolean method = !having(scores, Score::allowed).isEmpty();
        Table.Builder table = Table.builder(
                "scores",
                "Scores",
                Column.of("row", "Row"),
                Column.of("group", "Sample"),
                Column.of("value", "Result", unit),
                Column.of("assigned", "Assigned", unit),
                Column.of("bias", "Bias", unit).asDetail(),
                Column.of("bias_percent", "Bias", "%").rounded(Words.PERCENT),
                Column.of("z", "z").rounded(Words.PERCENT).shownIf(z),
                Column.of("performance", "Performance").shownIf(z),
                Column.of("en", "En").rounded(Words.PERCENT).shownIf(en),
                Column.of("method_limit", "Method's R", unit).shownIf(method),
                Column.of("verdict", "Within R").shownIf(method));
        for (Score score : scores) {
            double size = Math.abs(score.z());
            String performance = Double.isNaN(size)
                    ? ""
                    : Criteria.compare(size, sheet.get(Z_GOOD)) <= 0
                            ? "satisfactory"
                            : Criteria.compare(size, sheet.get(Z_BAD)) < 0 ? "questionable" : "unsatisfactory";
            table.row(
                    score.row(),
                    score.reading().group(),
                    score.reading().value(),
                    score.assigned(),
                    score.bias(),
                    score.relative(score.bias()),
                    score.z(),
                    performance,
                    score.en(),
                    score.allowed(),
                    Criteria.verdict(Math.abs(score.bias()), score.allowed()));
        }
        return table.build();
    }
}
