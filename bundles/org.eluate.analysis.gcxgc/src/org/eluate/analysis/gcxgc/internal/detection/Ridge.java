package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.Arrays;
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

    /** Cuts a chain at its valleys and shoulders, and drops the pieces that do not stand clear of the noise. */
    static List<Ridge> split(List<Slice> chain, Conditioned run, Helix helix, Sensitivity sensitivity, double drift) {
        List<Ridge> ridges = new ArrayList<>();
        boolean previousKept = false;
        for (Profile.Piece piece : new Profile(chain, run, helix, sensitivity).pieces()) {
            Slice top = chain.get(piece.summit());
            boolean kept = top.height() >= sensitivity.noiseFactor() * run.smoothNoiseAt(top.apex());
            if (kept) {
                List<Slice> own = List.copyOf(chain.subList(piece.from(), piece.to()));
                int tallest = piece.summit() - piece.from();
                double pass = previousKept
                        ? Math.min(
                                chain.get(piece.from() - 1).height(), own.get(0).height())
                        : 0;
                ridges.add(new Ridge(own, tallest, driftOf(own, tallest, helix, drift), pass, List.of()));
            }
            previousKept = kept;
        }
        return ridges;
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

    /** Beside a neighbour, such a ridge runs on under it and shows only a part of its peak. */
    boolean endsAtItsSummit() {
        return tallest == 0 || tallest == slices.size() - 1;
    }

    /** The standard deviation along the first dimension, roughly, in modulations. */
    double spread() {
        double sum = slices.stream().mapToDouble(Slice::height).sum();
        return sum / summit().height() / Math.sqrt(2 * Math.PI);
    }

    /** One flat top may be two fused peaks. Two at one height, or a run of equal samples, is a detector's ceiling. */
    boolean isSaturated(Conditioned run) {
        Slice top = summit();
        if (top.height() < run.top() / 2 || top.height() < 50 * run.noise()) {
            return false;
        }
        double[] samples = Arrays.copyOfRange(run.trace().values(), top.from(), top.to());
        double ceiling = Arrays.stream(samples).max().orElse(0);
        return Arrays.stream(samples).filter(sample -> sample == ceiling).count() >= Math.max(3, top.width() / 4)
                || slices.stream()
                                .filter(slice -> slice.flat() && slice.height() > 0.85 * top.height())
                                .count()
                        >= 2;
    }

    /** Whether it stays high for so long that it is bleed or the tail of a solvent, and no compound's peak. */
    boolean isStreak(double usualSpread) {
        long high = slices.stream()
                .filter(slice -> slice.height() > summit().height() / 3)
                .count();
        return high >= Math.max(STREAK_MODULATIONS, 12 * usualSpread);
    }
}
