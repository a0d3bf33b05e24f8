package org.eluate.stats.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The replicates at one x.
 *
 * @param sd NaN for a single replicate
 */
public record Level(double x, int count, double mean, double sd) {
    /** The levels of some points, by rising x. */
    public static List<Level> of(double[] x, double[] y) {
        Map<Double, List<Double>> responses = new TreeMap<>();
        for (int i = 0; i < x.length; i++) {
            // Adding zero makes one level of 0 and -0.
            responses.computeIfAbsent(x[i] + 0.0, key -> new ArrayList<>()).add(y[i]);
        }
        List<Level> levels = new ArrayList<>();
        responses.forEach((at, replicates) -> {
            double[] values =
                    replicates.stream().mapToDouble(Double::doubleValue).toArray();
            double sd = values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
            levels.add(new Level(at, values.length, StatUtils.mean(values), sd));
        });
        return List.copyOf(levels);
    }
}
