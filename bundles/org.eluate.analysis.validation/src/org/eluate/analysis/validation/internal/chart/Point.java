package org.eluate.analysis.validation.internal.chart;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Reading;

/** One point of a control chart: a single result, or the mean or range of a batch's replicates. */
record Point(Group replicates, double value) {
    Reading first() {
        return replicates.readings().get(0);
    }

    /** The point as one reading, for the outlier test and for selecting its row. */
    Reading asReading() {
        return new Reading(first().index(), first().row(), first().group(), first().entered(), value);
    }

    String batch() {
        return first().group();
    }

    Optional<LocalDateTime> date() {
        return first().row().date(Fields.DATE);
    }

    String day() {
        return date().map(date -> date.toLocalDate().toString()).orElse("");
    }

    static double[] valuesOf(List<Point> points) {
        return points.stream().mapToDouble(Point::value).toArray();
    }
}
