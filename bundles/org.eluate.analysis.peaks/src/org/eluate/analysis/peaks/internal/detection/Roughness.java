package org.eluate.analysis.peaks.internal.detection;

import java.util.Arrays;
import org.eluate.stats.Quantiles;

/**
 * Where a run is noisier than its quiet parts: over long stretches, as under column bleed, and on the peaks of a
 * detector that counts. It goes by fourth differences, which hardly see a peak.
 */
final class Roughness {
    private static final int BLOCK = 16;
    private static final int BLOCKS_PER_TILE = 16;

    /** By how much a tile, and the far fewer points of a block, may exceed the quiet ones by chance. */
    private static final double TILE_CHANCE = 1.25;

    private static final double BLOCK_CHANCE = 2.5;

    private final double[] broad;
    private final double[] excess;

    Roughness(double[] y) {
        int blocks = Math.max(0, y.length - 5) / BLOCK;
        double[] sizes = new double[blocks];
        double[] zigzags = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            measure(y, block, sizes, zigzags);
        }
        double[] tiles = tiles(sizes);
        double quietTile = TILE_CHANCE * quiet(tiles);
        double quietBlock = BLOCK_CHANCE * Math.max(quiet(zigzags), quiet(sizes));
        broad = new double[Math.max(1, tiles.length)];
        for (int tile = 0; tile < broad.length; tile++) {
            broad[tile] = tiles.length < 2 ? 1 : Math.max(1, tiles[tile] / quietTile);
        }
        excess = new double[Math.max(1, blocks)];
        Arrays.fill(excess, 1);
        for (int block = 0; block < blocks; block++) {

            double local = lasting(zigzags, block);
            excess[block] =
                    Math.max(broadExcess(block * BLOCK), local > quietBlock ? BLOCK_CHANCE * local / quietBlock : 1);
        }
    }

    private static void measure(double[] y, int block, double[] sizes, double[] zigzags) {
        int from = block * BLOCK + 2;
        double before = fourthDifference(y, from);
        double size = 0;
        double zigzag = 0;
        for (int i = from + 1; i <= from + BLOCK; i++) {
            double now = fourthDifference(y, i);
            size += Math.abs(now);
            // Noise changes its sign from point to point; even a sharp peak does so only in passing through zero.
            zigzag += Math.abs(now - before) - Math.abs(Math.abs(now) - Math.abs(before));
            before = now;
        }
        sizes[block] = size;
        zigzags[block] = zigzag;
    }

    /** How many times noisier the baseline around a position is; at least 1. */
    double broadExcess(int position) {
        return broad[Math.min(broad.length - 1, position / (BLOCK * BLOCKS_PER_TILE))];
    }

    /** The same for the signal right there, be it baseline or peak. */
    double excess(int position) {
        return excess[Math.min(excess.length - 1, position / BLOCK)];
    }

    private static double fourthDifference(double[] y, int i) {
        return y[i - 2] + y[i + 2] - 4 * (y[i - 1] + y[i + 1]) + 6 * y[i];
    }

    // A spike, a step or a very narrow peak roughens two blocks at most.
    private static double lasting(double[] blocks, int at) {
        double most = 0;
        for (int first = Math.max(0, at - 2); first <= at && first + 2 < blocks.length; first++) {
            most = Math.max(most, Math.min(blocks[first], Math.min(blocks[first + 1], blocks[first + 2])));
        }
        return most;
    }

    // The lower blocks of a tile pass over its sharpest peaks.
    private static double[] tiles(double[] blocks) {
        double[] tiles = new double[blocks.length / BLOCKS_PER_TILE];
        for (int tile = 0; tile < tiles.length; tile++) {
            double[] own = Arrays.copyOfRange(blocks, tile * BLOCKS_PER_TILE, (tile + 1) * BLOCKS_PER_TILE);
            Arrays.sort(own);
            tiles[tile] = own[2] + own[3] + own[4] + own[5];
        }
        return tiles;
    }

    private static double quiet(double[] values) {
        int stride = 1 + values.length / 2000;
        double[] some = new double[values.length / stride];
        int count = 0;
        for (int k = 0; k < some.length; k++) {
            some[count] = values[k * stride];
            count += some[count] > 0 ? 1 : 0;
        }
        return count == 0
                ? Double.POSITIVE_INFINITY
                : Quantiles.select(Arrays.copyOf(some, count), (int) (0.3 * count));
    }
}
