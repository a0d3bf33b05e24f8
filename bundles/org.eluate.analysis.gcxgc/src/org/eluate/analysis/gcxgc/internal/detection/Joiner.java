package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Joins ridges that are one spot: the horns of an overloaded or saturated peak, which a dip parts in some modulations
 * only, and the ripples on a streak. What decides is the highest pass between two ridges.
 */
final class Joiner {
    private static final double RIPPLE_SHARE = 0.5;
    private static final double HORN_SHARE = 0.4;

    private final List<Ridge> ridges;
    private final Conditioned run;
    private final Helix helix;
    private final Sensitivity sensitivity;
    private final int[] parents;
    private final BitSet streaks = new BitSet();

    /** @param ridges in the order of their chains */
    Joiner(List<Ridge> ridges, Conditioned run, Helix helix, Sensitivity sensitivity, double usualSpread) {
        this.ridges = ridges;
        this.run = run;
        this.helix = helix;
        this.sensitivity = sensitivity;
        parents = IntStream.range(0, ridges.size()).toArray();
        IntStream.range(0, ridges.size())
                .filter(i -> ridges.get(i).isStreak(usualSpread))
                .forEach(streaks::set);
    }

    /** @param along whether it lies along the first dimension */
    private record Pass(int one, int other, double height, boolean along) {}

    List<Ridge> join(List<Slice> slices) {
        List<Pass> passes = passes(slices);
        passes.addAll(breaks());
        passes.sort(Comparator.comparingDouble(pass -> -pass.height));
        for (Pass pass : passes) {
            int one = root(pass.one);
            int other = root(pass.other);
            int lower = height(one) < height(other) ? one : other;
            int higher = one + other - lower;
            int main = pass.along && streaks.get(lower) && !streaks.get(higher) ? lower : higher;
            int minor = one + other - main;
            if (one != other && joins(pass, main, minor)) {
                parents[minor] = main;
            }
        }
        return joined();
    }

    private boolean joins(Pass pass, int main, int minor) {
        double height = height(minor);
        if (!pass.along) {
            // Horns are of like height. Beside a much taller peak even a shallow valley takes a second compound.
            double depth =
                    height >= HORN_SHARE * height(main) ? sensitivity.valleyDepth() : sensitivity.valleyDepth() / 4;
            return pass.height >= (1 - depth) * height;
        }
        double noise = run.smoothNoiseAt(ridges.get(minor).summit().apex());
        return streaks.get(main) && pass.height >= RIPPLE_SHARE * height
                || pass.height > 2 * noise && height - pass.height < sensitivity.dip(height, noise);
    }

    /** Where one ridge ends and another takes up its line, as when noise or a neighbour hides a slice. */
    private List<Pass> breaks() {
        NavigableMap<Double, Integer> starts = new TreeMap<>();
        for (int i = 0; i < ridges.size(); i++) {
            if (ridges.get(i).pass() == 0) {
                starts.put(ridges.get(i).slices().get(0).centre(), i);
            }
        }
        List<Pass> passes = new ArrayList<>();
        for (int i = 0; i < ridges.size(); i++) {
            Ridge ridge = ridges.get(i);
            Slice end = ridge.slices().get(ridge.slices().size() - 1);
            double height = end.height();
            boolean faint = height < 20 * run.smoothNoiseAt(end.apex());
            for (int turn = 1; turn <= 2; turn++) {
                double place = helix.later(end.centre(), turn) + turn * ridge.drift();
                double reach = Math.max(end.width(), ridge.summit().width());
                for (int next : starts.subMap(place - reach, place + (faint ? reach : reach / 2))
                        .values()) {
                    passes.add(new Pass(
                            i,
                            next,
                            Math.min(height, ridges.get(next).slices().get(0).height()),
                            true));
                }
                height = Math.min(height, run.smooth()[(int) Math.max(0, Math.min(run.smooth().length - 1, place))]);
            }
        }
        return passes;
    }

    private List<Pass> passes(List<Slice> slices) {
        List<Pass> passes = new ArrayList<>();
        Map<Slice, Integer> owners = new IdentityHashMap<>();
        for (int i = 0; i < ridges.size(); i++) {
            for (Slice slice : ridges.get(i).slices()) {
                owners.put(slice, i);
            }
            if (ridges.get(i).pass() > 0 && (streaks.get(i - 1) || streaks.get(i))) {
                passes.add(new Pass(i - 1, i, ridges.get(i).pass(), true));
            }
        }
        for (int i = 1; i < slices.size(); i++) {
            Integer before = owners.get(slices.get(i - 1));
            Integer after = owners.get(slices.get(i));
            if (before != null && after != null && slices.get(i).valley() > 0) {
                passes.add(new Pass(before, after, slices.get(i).valley(), false));
            }
        }
        return passes;
    }

    private int root(int ridge) {
        int root = ridge;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    private double height(int ridge) {
        return ridges.get(ridge).summit().height();
    }

    private List<Ridge> joined() {
        List<List<Slice>> fragments = new ArrayList<>();
        ridges.forEach(ridge -> fragments.add(new ArrayList<>()));
        for (int i = 0; i < parents.length; i++) {
            if (root(i) != i) {
                fragments.get(root(i)).addAll(ridges.get(i).slices());
            }
        }
        return IntStream.range(0, parents.length)
                .filter(i -> parents[i] == i)
                .mapToObj(i -> ridges.get(i).with(fragments.get(i)))
                .toList();
    }
}
