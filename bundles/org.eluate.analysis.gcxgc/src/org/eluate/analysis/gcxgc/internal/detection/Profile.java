package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.List;

/** The heights of a chain of slices, which show where one compound gives way to the next along the first dimension. */
final class Profile {
    // The least change of the logarithm's slope around a shoulder. Two peaks at a resolution of 1 give over 1.
    private static final double KINK = 0.45;
    private static final int LONGEST_KINK = 3;
    private static final double LEAST_SHOULDER = 0.02;

    private final List<Slice> chain;
    private final Conditioned run;
    private final Sensitivity sensitivity;
    private final List<Piece> pieces = new ArrayList<>();

    Profile(List<Slice> chain, Conditioned run, Sensitivity sensitivity) {
        this.chain = chain;
        this.run = run;
        this.sensitivity = sensitivity;
    }

    /** @param to the index after its last slice */
    record Piece(int from, int summit, int to) {}

    /** In order, and without a slice left over. */
    List<Piece> pieces() {
        int from = 0;
        int summit = 0;
        int valley = 0;
        for (int i = 1; i < chain.size(); i++) {
            if (valley > summit && parted(summit, valley, i)) {
                // The slice in the valley goes to the side that reaches it at the greater height.
                int to = height(valley - 1) >= height(valley + 1) ? valley + 1 : valley;
                addWithShoulders(from, summit, to);
                from = to;
                summit = i;
                valley = i;
            } else if (height(i) > height(summit)) {
                summit = i;
                valley = i;
            } else if (height(i) < height(valley)) {
                valley = i;
            }
        }
        addWithShoulders(from, summit, chain.size());
        return pieces;
    }

    private boolean parted(int before, int valley, int after) {
        double lower = Math.min(height(before), height(after));
        return !chain.get(valley).saturated() && lower - height(valley) >= sensitivity.dip(lower, noise(valley));
    }

    private void addWithShoulders(int from, int summit, int to) {
        int front = shoulder(summit, from);
        int rear = shoulder(summit, to - 1);
        if (front != summit) {
            pieces.add(new Piece(from, front, front + 1));
        }
        pieces.add(new Piece(front == summit ? from : front + 1, summit, rear == summit ? to : rear));
        if (rear != summit) {
            pieces.add(new Piece(rear, rear, to));
        }
    }

    /**
     * The top of a shoulder between the summit and an end, or else the summit. The logarithm of a single peak falls
     * ever faster or, on a tail, ever slower. Only a second compound makes it level off and then fall faster again.
     */
    private int shoulder(int summit, int end) {
        int way = Integer.signum(end - summit);
        int count = Math.abs(end - summit);
        int best = summit;
        double strongest = 1;
        for (int step = 2; step < count - 1; step++) {
            int at = summit + way * step;
            double before = 0;
            double after = 0;
            for (int reach = 1; reach <= LONGEST_KINK; reach++) {
                before = reach <= step ? Math.max(before, steeper(at - way * reach, at, way)) : before;
                after = step + reach < count ? Math.max(after, steeper(at + way * reach, at, way)) : after;
            }
            int top = at + way;
            if (Math.min(before, after) > strongest && height(top) >= LEAST_SHOULDER * height(summit)) {
                strongest = Math.min(before, after);
                best = top;
            }
        }
        return chain.get(summit).saturated() ? summit : best;
    }

    /** How much faster the logarithm falls after one slice than after another, where 1 is what a shoulder needs. */
    private double steeper(int one, int other, int way) {
        double difference = Math.log(height(one) / height(one + way) * height(other + way) / height(other));
        double doubt = noise(one) * Math.hypot(1 / height(one + way), 1 / height(other + way));
        return difference / (KINK + sensitivity.noiseFactor() * doubt);
    }

    private double height(int index) {
        return chain.get(index).height();
    }

    private double noise(int index) {
        return run.smoothNoiseAt(chain.get(index).apex());
    }
}
