package org.eluate.analysis.peaks.internal;

import java.util.function.ToDoubleFunction;
import org.eluate.analysis.peaks.Figure;
import org.eluate.core.result.Phrases;

/** The figures of two peaks together, each given by its own figures. NaN where one of those is. */
record Separation(ToDoubleFunction<Figure> earlier, ToDoubleFunction<Figure> later) {

    static boolean gives(Figure figure) {
        return figure == Figure.RESOLUTION || figure == Figure.RESOLUTION_TANGENT || figure == Figure.SELECTIVITY;
    }

    double figure(Figure figure) {
        double distance = later.applyAsDouble(Figure.RETENTION_TIME) - earlier.applyAsDouble(Figure.RETENTION_TIME);
        double retained = earlier.applyAsDouble(Figure.RETENTION_FACTOR);
        return switch (figure) {
            case RESOLUTION -> 1.18 * distance / sum(Figure.WIDTH_50);
            case RESOLUTION_TANGENT -> 2 * distance / sum(Figure.WIDTH_TANGENT);
            default -> retained > 0 ? later.applyAsDouble(Figure.RETENTION_FACTOR) / retained : Double.NaN;
        };
    }

    /** The formula with its numbers. */
    String working(Figure figure) {
        String times = "(" + both(Figure.RETENTION_TIME, " − ") + ")";
        return switch (figure) {
            case RESOLUTION -> "1.18 × " + times + " / (" + both(Figure.WIDTH_50, " + ") + ")";
            case RESOLUTION_TANGENT -> "2 × " + times + " / (" + both(Figure.WIDTH_TANGENT, " + ") + ")";
            default -> both(Figure.RETENTION_FACTOR, " / ");
        };
    }

    private String both(Figure figure, String operator) {
        return Phrases.num(later.applyAsDouble(figure)) + operator + Phrases.num(earlier.applyAsDouble(figure));
    }

    private double sum(Figure width) {
        return earlier.applyAsDouble(width) + later.applyAsDouble(width);
    }
}
