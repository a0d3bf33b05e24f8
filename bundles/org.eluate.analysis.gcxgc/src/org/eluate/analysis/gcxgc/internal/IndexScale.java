package org.eluate.analysis.gcxgc.internal;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.eluate.analysis.gcxgc.Template;
import org.eluate.analysis.gcxgc.internal.detection.Spot;

/** Linear retention indices along the first dimension, between the template's peaks that state theirs. */
final class IndexScale {
    private final NavigableMap<Double, Double> ladder = new TreeMap<>();

    IndexScale(Placement placement, List<Spot> spots, List<String> warnings) {
        for (int row = 0; row < placement.rows().size(); row++) {
            OptionalDouble index = placement.rows().get(row).get(Template.INDEX);
            int spot = placement.spotOf(row);
            if (index.isPresent()) {
                // A sample seldom holds the whole ladder. The markers then say where its rungs would be.
                ladder.put(
                        (spot == Placement.NONE
                                        ? placement.expected(row)
                                        : spots.get(spot).place())
                                .rt1Min(),
                        index.getAsDouble());
                if (spot == Placement.NONE) {
                    warnings.add(
                            "Retention indices rest on the template's place for each index peak that is not found.");
                }
            }
        }
        List<Double> rungs = List.copyOf(ladder.values());
        if (!rungs.equals(rungs.stream().sorted().distinct().toList())) {
            warnings.add("No retention indices are given, since those of the template do not rise with time.");
            ladder.clear();
        }
    }

    /** NaN beyond the ladder. */
    double at(double rt1Min) {
        Map.Entry<Double, Double> before = ladder.floorEntry(rt1Min);
        Map.Entry<Double, Double> after = ladder.ceilingEntry(rt1Min);
        if (before == null || after == null) {
            return Double.NaN;
        }
        double span = after.getKey() - before.getKey();
        return before.getValue()
                + (span == 0 ? 0 : (after.getValue() - before.getValue()) * (rt1Min - before.getKey()) / span);
    }
}
