package org.eluate.analysis.gcxgc.internal.detection;

import java.util.Arrays;
import org.eluate.stats.Quantiles;

/** Takes the baseline from the quiet part of each modulation, which even a crowded run has before its first band. */
final class Background {
    private static final int BINS_PER_BLOCK = 80;
    private static final int NOISE_LAG = 3;
    private static final double LOW_SHARE = 0.15;
    private static final double QUIET = 2.5;
    private static final double OUTLYING = 6;

    private final double[] bins;
    private final int width;
    private final int blocks;
    private final double noise;

    private final double[] net;
    private final double[] doubts;

    /** @param recorded the values without those that bridge a gap */
    Background(double[] values, double[] recorded, double samplesPerBlock) {
        width = (int) Math.max(1, samplesPerBlock / BINS_PER_BLOCK);
        bins = Filters.binned(values, width);
        blocks = (int) Math.max(1, Math.round(values.length / samplesPerBlock));
        noise = Robust.noise(recorded == values ? bins : Filters.binned(recorded, width), NOISE_LAG);
        net = values.clone();
        Knots coarse = knots();
        coarse.subtract(bins, width);
        coarse.subtract(net, 1);
        // The second pass finds the quiet bins again, once a steep baseline no longer tilts its block.
        knots().subtract(net, 1);
        doubts = new double[blocks];
        Arrays.setAll(doubts, coarse::sag);
    }

    /** The values above their baseline, which has a knot in each block. */
    double[] net() {
        return net;
    }

    /** How far the true baseline may lie from the broken line near a sample. */
    double doubtAt(int sample) {
        return doubts[(int) ((long) sample * blocks / net.length)];
    }

    /** A broken line, with its places in samples. */
    private record Knots(double[] places, double[] levels) {
        /** How far a curve through a knot and its neighbours leaves the straight pieces between them. */
        double sag(int knot) {
            if (places.length < 3) {
                return 0;
            }
            int middle = Math.max(1, Math.min(places.length - 2, knot));
            double share = (places[middle] - places[middle - 1]) / (places[middle + 1] - places[middle - 1]);
            return Math.abs(levels[middle] - levels[middle - 1] - share * (levels[middle + 1] - levels[middle - 1]))
                    / 4;
        }

        void subtract(double[] values, int samplesPerValue) {
            double centre = (samplesPerValue - 1) / 2.0;
            int i = 0;
            for (int knot = 0; knot <= places.length; knot++) {
                int left = Math.max(0, knot - 1);
                // Beyond the outer knots the line goes on, with a slope that is taken over two blocks.
                int from = knot == places.length ? Math.max(0, knot - 3) : left;
                int to = Math.min(places.length - 1, knot == 0 ? 2 : knot);
                double slope = to > from ? (levels[to] - levels[from]) / (places[to] - places[from]) : 0;
                double end = knot < places.length ? (places[knot] - centre) / samplesPerValue : values.length;
                for (int stop = (int) Math.min(values.length, Math.ceil(end)); i < stop; i++) {
                    values[i] -= levels[left] + slope * (i * samplesPerValue + centre - places[left]);
                }
            }
        }
    }

    private Knots knots() {
        Knots knots = new Knots(new double[blocks], new double[blocks]);
        for (int block = 0; block < blocks; block++) {
            place(knots, block);
        }
        // A block that a broad peak fills has no quiet part, and takes its level from its neighbours.
        double[] usual = Robust.runningMedian(knots.levels(), 3);
        for (int block = 0; block < blocks; block++) {
            if (knots.levels()[block] - usual[block] > OUTLYING * noise) {
                knots.levels()[block] = usual[block];
            }
        }
        return knots;
    }

    private void place(Knots knots, int block) {
        int from = (int) ((long) block * bins.length / blocks);
        int to = (int) ((block + 1L) * bins.length / blocks);
        double level = Quantiles.of(Arrays.copyOfRange(bins, from, to), LOW_SHARE);
        double place = (from + to - 1) / 2.0;
        for (int pass = 0; pass < 3; pass++) {
            double ceiling = level + QUIET * noise;
            double sum = 0;
            double places = 0;
            int count = 0;
            for (int i = from; i < to; i++) {
                boolean quiet = bins[i] <= ceiling
                        && bins[Math.max(0, i - 1)] <= ceiling
                        && bins[Math.min(bins.length - 1, i + 1)] <= ceiling;
                if (quiet && bins[i] >= level - OUTLYING * noise) {
                    sum += bins[i];
                    places += i;
                    count++;
                }
            }
            if (count > 0) {
                level = sum / count;
                place = places / count;
            }
        }
        knots.levels()[block] = level;
        knots.places()[block] = place * width + (width - 1) / 2.0;
    }
}
