package org.eluate.analysis.validation.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Screening;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.stats.ControlLimits;
import org.eluate.stats.Summary;

/**
 * The limits of a control chart, and where they come from.
 *
 * @param sd NaN for target limits
 */
record Baseline(ControlLimits limits, double sd, String source) {
    static final Field PHASE =
            Field.text("phase", "'baseline' for the points that set the limits").optional();

    private static final String GROUP = "Limits";
    private static final int PROVISIONAL = 7;
    private static final int FINAL = 20;

    static final Setting<Integer> POINTS = Setting.integer("baseline-points", "Points that set the limits", 0)
            .atLeast(0)
            .help("How many of the first points set the limits. With 0: the first 7, until there are 20.")
            .in(GROUP);
    static final Setting<OptionalDouble> CENTRE =
            Setting.optionalNumber("chart-centre", "Fixed centre").in(GROUP);
    static final Setting<OptionalDouble> SD = Setting.optionalNumber("chart-sd", "Fixed s of a single result")
            .above(0)
            .help("The known s of one result. A mean of n results has s / √n, and their range a mean of d₂ × s.")
            .in(GROUP);
    static final Setting<OptionalDouble> LOW =
            Setting.optionalNumber("target-low", "Lower target limit").in(GROUP);
    static final Setting<OptionalDouble> HIGH =
            Setting.optionalNumber("target-high", "Upper target limit").in(GROUP);

    /** The limits of a chart; empty if its points are too few or all equal. */
    static Optional<Baseline> of(Worksheet sheet, Data data, List<Point> points, boolean ofRanges) {
        if (sheet.get(LOW).isPresent() || sheet.get(HIGH).isPresent()) {
            return Optional.of(targets(sheet, ofRanges));
        }
        int n = Screening.commonestSize(points.stream().map(Point::replicates).toList());
        boolean hasCentre = sheet.get(CENTRE).isPresent();
        boolean given = ofRanges
                ? hasCentre || sheet.get(SD).isPresent()
                : hasCentre && sheet.get(SD).isPresent();
        List<Point> base = given ? List.of() : choose(sheet, points);
        Summary summary = ofRanges ? Summary.of(Point.valuesOf(base)) : screened(sheet, data, base);
        String source = given
                ? "fixed"
                : Words.fill(
                        "{}, from {}",
                        base.size() < FINAL ? "provisional" : "final",
                        Words.count(summary.count(), "point"));
        if (!base.isEmpty()) {
            sheet.expect(PROVISIONAL, base.size(), "points to set limits");
        }
        if (ofRanges) {
            return ofRanges(sheet, RangeFactors.of(n), summary.mean(), source);
        }
        double centre = sheet.get(CENTRE).orElse(summary.mean());
        double sd = sheet.get(SD).isPresent() ? sheet.get(SD).getAsDouble() / Math.sqrt(n) : summary.sd();
        return sd > 0 && Double.isFinite(centre)
                ? Optional.of(new Baseline(ControlLimits.around(centre, sd), sd, source))
                : Optional.empty();
    }

    private static Optional<Baseline> ofRanges(Worksheet sheet, RangeFactors factors, double meanRange, String source) {
        double centre = sheet.get(CENTRE)
                .orElse(sheet.get(SD).isPresent() ? factors.d2() * sheet.get(SD).getAsDouble() : meanRange);
        double sd = centre * factors.d3() / factors.d2();
        ControlLimits around = ControlLimits.around(centre, sd);
        ControlLimits limits = new ControlLimits(
                Math.max(0, around.lowerControl()),
                Math.max(0, around.lowerWarning()),
                centre,
                around.upperWarning(),
                around.upperControl());
        String working = Words.fill(
                "; s = mean range × d₃ / d₂, with d₂ = {} and d₃ = {}",
                Words.STATISTIC.format(factors.d2()),
                Words.STATISTIC.format(factors.d3()));
        return sd > 0 ? Optional.of(new Baseline(limits, sd, source + working)) : Optional.empty();
    }

    private static Baseline targets(Worksheet sheet, boolean ofRanges) {
        double low = sheet.get(LOW).orElse(ofRanges ? 0 : Double.NaN);
        double high = sheet.get(HIGH).orElse(Double.NaN);
        ControlLimits even = ControlLimits.between(low, high);
        double centre = sheet.get(CENTRE).orElse(even.centre());
        if (!(low < centre && centre < high)) {
            throw new InputException(
                    "target limits need both target-low and a greater target-high, with any centre between them");
        }
        double lowerWarning = ofRanges ? low : centre - 2 * (centre - low) / 3;
        return new Baseline(
                new ControlLimits(low, lowerWarning, centre, centre + 2 * (high - centre) / 3, high),
                Double.NaN,
                "target limits");
    }

    private static List<Point> choose(Worksheet sheet, List<Point> points) {
        List<Point> marked = points.stream()
                .filter(point -> point.first().row().text(PHASE).equalsIgnoreCase("baseline"))
                .toList();
        if (!marked.isEmpty() && sheet.get(POINTS) == 0) {
            return marked;
        }
        int size = sheet.get(POINTS) > 0 ? sheet.get(POINTS) : points.size() < FINAL ? PROVISIONAL : FINAL;
        return points.size() < size ? List.of() : points.subList(0, size);
    }

    private static Summary screened(Worksheet sheet, Data data, List<Point> base) {
        Screening screening = new Screening(sheet, data, Screening.STRICT);
        Summary summary = screening
                .grubbs(Group.of("baseline", base.stream().map(Point::asReading).toList()))
                .summary();
        screening.report();
        return summary;
    }
}
