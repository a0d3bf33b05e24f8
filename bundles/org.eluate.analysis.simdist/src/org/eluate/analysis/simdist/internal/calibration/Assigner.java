package org.eluate.analysis.simdist.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses which peaks are the paraffins when there are more peaks than paraffins: those that make the smoothest
 * calibration, and are most alike in size. Dynamic programming over the last two choices finds the best of all.
 */
record Assigner(double[] minutes, double[] relativeAreas, double[] celsius) {
    private static final double WEIGHT_OF_SIZE = 0.05;

    /** The index of the peak for each paraffin. */
    List<Integer> choose() {
        int peaks = minutes.length;
        int count = celsius.length;
        double[][][] cost = new double[count][peaks][peaks];
        int[][][] earlier = new int[count][peaks][peaks];
        int[] best = {count - 2, count - 1};
        for (int n = 1; n < count; n++) {
            for (int before = 0; before < peaks; before++) {
                Arrays.fill(cost[n][before], Double.POSITIVE_INFINITY);
                for (int peak = before + 1; peak < peaks; peak++) {
                    cost[n][before][peak] = n == 1 ? oddness(before) + oddness(peak) : Double.POSITIVE_INFINITY;
                    for (int first = 0; n > 1 && first < before; first++) {
                        double bend = Math.log(slope(before, peak, n) / slope(first, before, n - 1));
                        double total = cost[n - 1][first][before] + bend * bend + oddness(peak);
                        if (total < cost[n][before][peak]) {
                            cost[n][before][peak] = total;
                            earlier[n][before][peak] = first;
                        }
                    }
                }
            }
        }
        for (int before = 0; before < peaks; before++) {
            for (int peak = before + 1; peak < peaks; peak++) {
                if (cost[count - 1][before][peak] < cost[count - 1][best[0]][best[1]]) {
                    best = new int[] {before, peak};
                }
            }
        }
        List<Integer> chosen = new ArrayList<>(List.of(best[0], best[1]));
        for (int n = count - 1; n > 1; n--) {
            chosen.add(0, earlier[n][chosen.get(0)][chosen.get(1)]);
        }
        return chosen;
    }

    private double slope(int before, int peak, int paraffin) {
        return (minutes[peak] - minutes[before]) / (celsius[paraffin] - celsius[paraffin - 1]);
    }

    private double oddness(int peak) {
        return WEIGHT_OF_SIZE * Math.pow(Math.log(relativeAreas[peak]), 2);
    }
}
