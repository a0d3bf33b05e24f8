package org.eluate.analysis.uncertainty.internal.montecarlo;

import java.util.Arrays;
import java.util.List;

/** The values under a threshold. Those equal to it are only counted, so that a constant output takes no room. */
final class Tail {
    private double[] kept = new double[256];
    private int size;
    private int ties;

    /** Takes values times a sign, so that an upper tail is kept as a lower one. */
    void keep(double[] values, int count, double sign, double threshold) {
        for (int i = 0; i < count; i++) {
            double value = sign * values[i];
            if (value <= threshold) {
                take(value, threshold);
            }
        }
    }

    private void take(double value, double threshold) {
        if (value == threshold) {
            ties++;
            return;
        } else if (size == kept.length) {
            kept = Arrays.copyOf(kept, size + size / 2);
        }
        kept[size++] = value;
    }

    /** The least values of all the tails in order: as many as are wanted, or none if they hold fewer. */
    static double[] least(List<Tail> tails, int wanted, double threshold) {
        int size = tails.stream().mapToInt(tail -> tail.size).sum();
        if (size + tails.stream().mapToInt(tail -> tail.ties).sum() < wanted) {
            return new double[0];
        }
        double[] all = new double[size];
        int filled = 0;
        for (Tail tail : tails) {
            System.arraycopy(tail.kept, 0, all, filled, tail.size);
            filled += tail.size;
        }
        Sorting.sort(all);
        double[] least = Arrays.copyOf(all, wanted);
        Arrays.fill(least, Math.min(size, wanted), wanted, threshold);
        return least;
    }
}
