package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Gives each sample to at most one peak, and notes which peaks overlap enough for their signal to need sharing. */
final class Territories {
    static final int NOBODY = -1;
    // Under this share of the smaller peak's height, a plain boundary errs by well under 1 %.
    private static final double OVERLAP_SHARE = 0.02;
    private static final double CLEAR_OF_NOISE = 4;

    private final Conditioned run;
    private final Helix helix;
    private final List<Ridge> ridges;
    private final int[] owners;
    private final List<List<Cut>> cuts = new ArrayList<>();
    private final BitSet overlapping = new BitSet();

    Territories(Conditioned run, Helix helix, List<Ridge> ridges) {
        this.run = run;
        this.helix = helix;
        this.ridges = ridges;
        owners = new int[run.net().length];
        Arrays.fill(owners, NOBODY);
        for (int peak = 0; peak < ridges.size(); peak++) {
            Ridge ridge = ridges.get(peak);
            cuts.add(new ArrayList<>());
            for (int i = 0; i < ridge.slices().size(); i++) {
                claim(
                        peak,
                        i - ridge.tallest(),
                        ridge.slices().get(i).from(),
                        ridge.slices().get(i).to());
            }
            for (Slice fragment : ridge.fragments()) {
                claim(peak, helix.turns(ridge.summit().centre(), fragment.centre()), fragment.from(), fragment.to());
            }
        }
        for (int peak = 0; peak < ridges.size(); peak++) {
            noteValleys(peak);
            claimFlank(peak, -1);
            claimFlank(peak, 1);
            cuts.get(peak).sort(Comparator.comparingInt(Cut::from));
        }
    }

    int owner(int sample) {
        return owners[sample];
    }

    /** The samples of a peak, in order of time. */
    List<Cut> cuts(int peak) {
        return cuts.get(peak);
    }

    boolean overlaps(int peak) {
        return overlapping.get(peak);
    }

    private void claim(int peak, int turn, int from, int to) {
        Arrays.fill(owners, from, to, peak);
        cuts.get(peak).add(new Cut(turn, from, Arrays.copyOfRange(run.net(), from, to)));
    }

    private void noteValleys(int peak) {
        for (Slice slice : ridges.get(peak).allSlices()) {
            if (slice.valley() > 0) {
                meet(peak, owners[slice.from() - 1], slice.valley(), slice.from());
            }
        }
    }

    /** Adds the modulations beyond an end of the ridge, whose slices are too faint to be found or are another's. */
    private void claimFlank(int peak, int way) {
        Ridge ridge = ridges.get(peak);
        int endIndex = way < 0 ? 0 : ridge.slices().size() - 1;
        int endTurn = endIndex - ridge.tallest();
        Slice end = ridge.slices().get(endIndex);
        Slice top = ridge.summit();
        boolean faint = end.height() < 10 * run.smoothNoiseAt(end.apex());
        double fall = end == top
                ? 1
                : end.height() / ridge.slices().get(endIndex - way).height();
        int count = (int) Math.max(1, Math.min(4, Math.round(ridge.spread())));
        for (int step = 1; step <= count; step++) {
            int turn = endTurn + way * step;
            double centre = faint && ridge.slices().size() < 12
                    ? helix.later(top.centre(), turn) + turn * ridge.drift()
                    : helix.later(end.centre(), way * step) + way * step * ridge.drift();
            int middle = (int) Math.round(centre);
            if (middle < 0 || middle >= owners.length) {
                return;
            }
            if (owners[middle] != NOBODY) {
                meet(peak, owners[middle], step == 1 ? Math.min(end.height(), run.smooth()[middle]) : 0, middle);
                return;
            }
            // Where the fall of the last slices leaves less than the noise, more samples would only add error.
            if (end.height() * Math.pow(fall, step) < run.smoothNoiseAt(middle)) {
                return;
            }
            claimAround(peak, turn, middle, top);
        }
    }

    private void claimAround(int peak, int turn, int middle, Slice like) {
        int from = middle;
        int to = middle + 1;
        while (from > 0 && middle - from < 2.1 * like.front() && owners[from - 1] == NOBODY) {
            from--;
        }
        while (to < owners.length && to - middle <= 2.1 * like.rear() && owners[to] == NOBODY) {
            to++;
        }
        claim(peak, turn, from, to);
    }

    private void meet(int peak, int other, double height, int sample) {
        if (other == NOBODY || other == peak) {
            return;
        }
        double smaller = Math.min(
                ridges.get(peak).summit().height(), ridges.get(other).summit().height());
        if (height > Math.max(OVERLAP_SHARE * smaller, CLEAR_OF_NOISE * run.smoothNoiseAt(sample))) {
            overlapping.set(peak);
            overlapping.set(other);
        }
    }
}
