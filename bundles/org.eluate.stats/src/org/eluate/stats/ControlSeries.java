package org.eluate.stats;

import java.util.List;
import java.util.Optional;

/**
 * A control chart as it stands, which a later point can be judged on. The chart's analysis attaches one to its result
 * for each analyte.
 *
 * @param analyte an empty string if the chart names none
 * @param samples the control samples that it names
 * @param ofSingleResults whether its points are results, as opposed to means or ranges
 * @param points in order of time, without those that are excluded
 * @param limits empty while the points are too few
 * @param source where the limits come from, such as {@code provisional, from 7 points}
 */
public record ControlSeries(
        String analyte,
        List<String> samples,
        String unit,
        boolean ofSingleResults,
        List<Double> points,
        Optional<ControlLimits> limits,
        String source,
        RunRules rules) {

    public ControlSeries {
        samples = List.copyOf(samples);
        points = List.copyOf(points);
    }
}
