package org.eluate.analysis.peaks.internal.detection;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** The stretches that dips take up, which no peak's limit may lie in. */
final class DipStretches {
    private final TreeMap<Double, Double> endByStart = new TreeMap<>();

    DipStretches(List<Slice> dips) {
        Line joined = null;
        for (Slice dip : dips) {
            Line line = dip.baseline();
            joined = joined != null && joined.end() >= line.start() ? joined.between(joined.start(), line.end()) : line;
            endByStart.put(joined.start(), joined.end());
        }
    }

    /** A peak with its limits moved out of the dips, unless nothing is left of it. A dip within it stays there. */
    Optional<Slice> clear(Slice slice) {
        Line line = slice.baseline();
        var first = endByStart.floorEntry(line.start());
        var last = endByStart.lowerEntry(line.end());
        double start = first == null ? line.start() : Math.max(line.start(), first.getValue());
        double end = last != null && last.getValue() >= line.end() ? last.getKey() : line.end();
        return end - start < 2 ? Optional.empty() : Optional.of(new Slice(line.between(start, end), slice.code()));
    }
}
