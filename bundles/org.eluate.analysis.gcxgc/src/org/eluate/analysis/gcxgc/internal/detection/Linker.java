package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.stats.Quantiles;

/** Joins each slice to the one that continues it in the next modulation, where both choose each other. */
final class Linker {
    private static final int NONE = -1;
    // As shares of the width at half height. The warming oven moves slices earlier, and little moves them later.
    private static final double EARLIER = 1.3;
    private static final double LATER = 0.6;
    private static final double SEARCH = 3;
    private static final int FEWEST_FOR_DRIFT = 4;

    private final List<Slice> slices;
    private final double[] places;
    private final double turn;

    Linker(List<Slice> slices, Helix helix) {
        this.slices = slices;
        this.places = slices.stream()
                .mapToDouble(slice -> helix.regular(slice.centre()))
                .toArray();
        this.turn = helix.turn();
    }

    /** How far a tall slice usually moves from one modulation to the next, in samples. */
    double drift(double tall) {
        int[] next = links(turn, 0, SEARCH, SEARCH);
        double[] shifts = IntStream.range(0, next.length)
                .filter(i -> next[i] != NONE && Math.min(height(i), height(next[i])) >= tall)
                .mapToDouble(i -> places[next[i]] - places[i] - turn)
                .toArray();
        return shifts.length < FEWEST_FOR_DRIFT ? 0 : Quantiles.median(shifts);
    }

    /** The share of the tall slices that come again after a fraction of a turn; NaN if there are too few to tell. */
    double repeating(double fractionOfTurn, double tall) {
        int[] next = links(fractionOfTurn * turn, 0, EARLIER, LATER);
        boolean[] linked = new boolean[next.length];
        for (int i = 0; i < next.length; i++) {
            if (next[i] != NONE) {
                linked[i] = true;
                linked[next[i]] = true;
            }
        }
        int[] chosen =
                IntStream.range(0, next.length).filter(i -> height(i) >= tall).toArray();
        return chosen.length < FEWEST_FOR_DRIFT
                ? Double.NaN
                : (double) Arrays.stream(chosen).filter(i -> linked[i]).count() / chosen.length;
    }

    /** Every slice, in runs over successive modulations. */
    List<List<Slice>> chains(double drift) {
        int[] next = links(turn, drift, EARLIER, LATER);
        boolean[] taken = new boolean[next.length];
        List<List<Slice>> chains = new ArrayList<>();
        for (int first = 0; first < next.length; first++) {
            if (!taken[first]) {
                List<Slice> chain = new ArrayList<>();
                for (int i = first; i != NONE; i = next[i]) {
                    taken[i] = true;
                    chain.add(slices.get(i));
                }
                chains.add(chain);
            }
        }
        return chains;
    }

    private int[] links(double distance, double drift, double earlier, double later) {
        int count = places.length;
        int[] next = new int[count];
        int[] previous = new int[count];
        double[] cheapestArrival = new double[count];
        Arrays.fill(next, NONE);
        Arrays.fill(cheapestArrival, Double.POSITIVE_INFINITY);
        int first = 0;
        for (int i = 0; i < count; i++) {
            while (first < count && (first <= i || places[first] < places[i] + 0.75 * distance)) {
                first++;
            }
            double cheapest = Double.POSITIVE_INFINITY;
            for (int j = first; j < count && places[j] < places[i] + 1.25 * distance; j++) {
                double shift = places[j] - places[i] - distance;
                double width = sharedWidth(slices.get(i), slices.get(j));
                if (shift < Math.min(0, drift) - earlier * width || shift > Math.max(0, drift) + later * width) {
                    continue;
                }
                double cost = Math.abs(shift - drift) / width
                        + 0.3
                                * Math.abs(Math.log(
                                        slices.get(i).width() / slices.get(j).width()));
                if (cost < cheapest) {
                    cheapest = cost;
                    next[i] = j;
                }
                if (cost < cheapestArrival[j]) {
                    cheapestArrival[j] = cost;
                    previous[j] = i;
                }
            }
        }
        Arrays.setAll(next, i -> next[i] != NONE && previous[next[i]] == i ? next[i] : NONE);
        return next;
    }

    // Noise makes the width of a faint slice a guess, so the taller one has the say.
    private static double sharedWidth(Slice one, Slice other) {
        double sum = one.height() * one.width() + other.height() * other.width();
        return Math.max(1.5, sum / (one.height() + other.height()));
    }

    private double height(int slice) {
        return slices.get(slice).height();
    }
}
