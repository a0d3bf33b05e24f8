package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The slices of one compound, from successive modulations.
 *
 * @param tallest the index of its summit
 * @param drift how far each slice lies after the one before it in second-dimension time, in samples
 * @param pass the height at which it meets the ridge before it in the same chain, or 0
 * @param fragments further slices of the same spot, which lie beside the ridge
 */
record Ridge(List<Slice> slices, int tallest, double drift, double pass, List<Slice> fragments) {
    private static final int STREAK_MODULATIONS = 16;

    /** Cuts a chain at its valleys, and drops the pieces that do not stand clear of the noise. */
    static List<Ridge> split(List<Slice> chain, Conditioned run, Helix helix, Sensitivity sensitivity, double drift) {
        List<Ridge> ridges = new ArrayList<>();
        int from = 0;
        int summit = 0;
        int valley = 0;
        double passBefore = 0;
        for (int i = 1; i <= chain.size(); i++) {
            boolean ends = i == chain.size();
            if (ends
                    || valley > summit
                            && parted(chain.get(summit), chain.get(valley), chain.get(i), run, sensitivity)) {
                double pass = ends ? 0 : chain.get(valley).height();
                // The slice in the valley goes to the side that reaches it at the greater height.
                int to = ends
                        ? i
                        : chain.get(valley - 1).height()
                                        >= chain.get(valley + 1).height()
                                ? valley + 1
                                : valley;
                Slice top = chain.get(summit);
                boolean clear = top.height() >= sensitivity.noiseFactor() * run.smoothNoiseAt(top.apex());
                if (clear) {
                    List<Slice> own = List.copyOf(chain.subList(from, to));
                    ridges.add(new Ridge(
                            own, summit - from, driftOf(own, summit - from, helix, drift), passBefore, List.of()));
                }
                from = to;
                summit = i;
                valley = i;
                passBefore = clear ? pass : 0;
            } else if (chain.get(i).height() > chain.get(summit).height()) {
                summit = i;
                valley = i;
            } else if (chain.get(i).height() < chain.get(valley).height()) {
                valley = i;
            }
        }
        return ridges;
    }

    private static boolean parted(Slice before, Slice valley, Slice after, Conditioned run, Sensitivity sensitivity) {
        double lower = Math.min(before.height(), after.height());
        return !valley.saturated()
                && lower - valley.height() >= sensitivity.dip(lower, run.smoothNoiseAt(valley.apex()));
    }

    /** The slope through the summit, weighted by height, and drawn to the run's usual drift where slices are faint. */
    private static double driftOf(List<Slice> slices, int tallest, Helix helix, double usual) {
        Slice top = slices.get(tallest);
        double origin = helix.regular(top.centre());
        double weights = 0.01;
        double sum = weights * usual;
        for (int i = 0; i < slices.size(); i++) {
            int turns = i - tallest;
            double weight = Math.pow(slices.get(i).height() / top.height(), 2);
            sum += weight * turns * (helix.regular(slices.get(i).centre()) - origin - turns * helix.turn());
            weights += weight * turns * turns;
        }
        return sum / weights;
    }

    Ridge with(List<Slice> more) {
        return new Ridge(slices, tallest, drift, pass, more);
    }

    /** Its slices and its fragments. */
    List<Slice> allSlices() {
        return fragments.isEmpty()
                ? slices
                : Stream.concat(slices.stream(), fragments.stream()).toList();
    }

    Slice summit() {
        return slices.get(tallest);
    }

    /** The standard deviation along the first dimension, roughly, in modulations. */
    double spread() {
        double sum = slices.stream().mapToDouble(Slice::height).sum();
        return sum / summit().height() / Math.sqrt(2 * Math.PI);
    }

    /** Whether it stays high for so long that it is bleed or the tail of a solvent, and no compound's peak. */
    boolean isStreak(double usualSpread) {
        long high = slices.stream()
                .filter(slice -> slice.height() > summit().height() / 3)
                .count();
        return high >= Math.max(STREAK_MODULATIONS, 12 * usualSpread);
    }
}
