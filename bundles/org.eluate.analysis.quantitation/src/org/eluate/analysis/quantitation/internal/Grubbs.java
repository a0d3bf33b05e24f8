package org.eluate.analysis.quantitation.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.stats.Outliers;
import org.eluate.stats.Summary;

/** Grubbs's test, repeated until it finds no outlier. */
final class Grubbs {
    private Grubbs() {}

    static List<Double> kept(List<Double> values, double alpha) {
        List<Double> kept = new ArrayList<>(values);
        while (kept.size() > 3) {
            Summary all = Summary.of(kept);
            double suspect = all.max() - all.mean() > all.mean() - all.min() ? all.max() : all.min();
            if (!(Math.abs(suspect - all.mean()) > Outliers.grubbsCritical(kept.size(), alpha) * all.sd())) {
                break;
            }
            kept.remove(Double.valueOf(suspect));
        }
        return kept;
    }
}
