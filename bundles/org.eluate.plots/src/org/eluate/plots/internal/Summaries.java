package org.eluate.plots.internal;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eluate.core.plot.Raster;
import org.eluate.core.plot.Series;

/** The ranges of blocks of points and of whole rasters, worked out once for each. */
public final class Summaries {
    private static final int BLOCK = 128;

    private final Map<Series, Range[]> blocks = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<Raster, Range> rasters = Collections.synchronizedMap(new IdentityHashMap<>());

    /** The first index whose x is at least a value, in a rising series. */
    static int firstFrom(Series series, double x) {
        int low = 0;
        int high = series.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (series.x(middle) < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The range of y from one index up to, and not including, another. */
    Range of(Series series, int from, int to) {
        int firstBlock = (from + BLOCK - 1) / BLOCK;
        int endBlock = to / BLOCK;
        if (firstBlock >= endBlock) {
            return scan(series, from, to);
        }
        Range[] known = blocks.computeIfAbsent(series, Summaries::summarise);
        Range range = scan(series, from, firstBlock * BLOCK);
        for (int block = firstBlock; block < endBlock; block++) {
            range.add(known[block]);
        }
        range.add(scan(series, endBlock * BLOCK, to));
        return range;
    }

    Range of(Raster raster) {
        return rasters.computeIfAbsent(raster, grid -> {
            Range range = new Range();
            for (int column = 0; column < grid.columns(); column++) {
                for (int row = 0; row < grid.rows(); row++) {
                    range.add(grid.value(column, row));
                }
            }
            return range;
        });
    }

    private static Range[] summarise(Series series) {
        Range[] ranges = new Range[series.size() / BLOCK];
        for (int block = 0; block < ranges.length; block++) {
            ranges[block] = scan(series, block * BLOCK, (block + 1) * BLOCK);
        }
        return ranges;
    }

    private static Range scan(Series series, int from, int to) {
        Range range = new Range();
        for (int i = from; i < to; i++) {
            range.add(series.y(i));
        }
        return range;
    }
}
