package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The heights of a chain of slices, which show where one compound gives way to the next along the first dimension. */
final class Profile {
    // The least change of the logarithm's slope around a shoulder. Two peaks at a resolution of 1 give over 1.
    private static final double KINK = 0.45;
    private static final double KINK_AT_SIDESTEP = 0.45;
    private static final int LONGEST_KINK = 3;
    private static final double LEAST_SHOULDER = 0.02;
    // In widths at half height: how far slices must step aside, how far in one step to need no other
    // evidence, and how steadily they must drift before and after.
    private static final double SIDESTEP = 0.45;
    private static final double LEAP = 0.8;
    private static final double STEADY = 0.3;
    private static final double SWELL = 1.3;
    // In samples. The place of a narrower slice is too coarse to show a sidestep.
    private static final double LEAST_WIDTH = 6;

    private final List<Slice> chain;
    private final Conditioned run;
    private final Helix helix;
    private final Sensitivity sensitivity;
    private final List<Piece> pieces = new ArrayList<>();

    Profile(List<Slice> chain, Conditioned run, Helix helix, Sensitivity sensitivity) {
        this.helix = helix;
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
        return !chain.get(valley).flat() && lower - height(valley) >= sensitivity.dip(lower, noise(valley));
    }

    private void addWithShoulders(int from, int summit, int to) {
        int step = sidestep(from, summit, to);
        if (step > from) {
            addWithShoulders(from, tallest(from, step), step);
            addWithShoulders(step, tallest(step, to), to);
            return;
        }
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
     * The first slice after a sidestep, or else {@code from}. A compound that lies in the line of another's drift
     * leaves no valley, but the slices jump from one steady track to a parallel one.
     */
    private int sidestep(int from, int summit, int to) {
        int best = from;
        double strongest = SIDESTEP;
        double width = Math.max(LEAST_WIDTH, chain.get(summit).width());
        for (int steps = 1; steps <= LONGEST_KINK && !chain.get(summit).flat(); steps++) {
            for (int i = from + 1; i + steps + 1 < to; i++) {
                int j = i + steps;
                double faintest = Math.min(height(i - 1), height(j + 1));
                if (faintest < 3 * sensitivity.noiseFactor() * noise(i)
                        || Math.min(height(i), height(j)) < LEAST_SHOULDER * height(summit)) {
                    continue;
                }

                double before = shift(i - 1, i);
                double after = shift(j, j + 1);
                double jump = Math.abs(shift(i, j) - steps * (before + after) / 2) / width;
                // A longer step must explain clearly more than a short one.
                if (Math.abs(before - after) < STEADY * width && jump > strongest * (best > from ? 1.2 : 1)) {
                    int step = afterTheLongestShift(i, j, (before + after) / 2);
                    if (steps == 1 && jump > LEAP
                            || swellsBetween(i, j)
                            || levelsOffNear(step, summit, step > summit ? to - 1 : from)) {
                        strongest = jump;
                        best = step;
                    }
                }
            }
        }
        return best;
    }

    // A slice that holds both compounds is wider than those that hold one.
    private boolean swellsBetween(int from, int to) {
        double plain = Math.max(
                LEAST_WIDTH, Math.max(chain.get(from).width(), chain.get(to).width()));
        return IntStream.range(from + 1, to).anyMatch(i -> chain.get(i).width() > SWELL * plain);
    }

    // The slices of one overloaded peak swerve too, but their heights show no trace of a second compound.
    private boolean levelsOffNear(int step, int summit, int end) {
        return IntStream.rangeClosed(step - 2, step + 1).anyMatch(at -> kink(summit, at, end) > KINK_AT_SIDESTEP);
    }

    private int afterTheLongestShift(int from, int to, double usual) {
        int best = to;
        for (int i = from + 1; i < to; i++) {
            best = Math.abs(shift(i - 1, i) - usual) > Math.abs(shift(best - 1, best) - usual) ? i : best;
        }
        return best;
    }

    private double shift(int from, int to) {
        return helix.regular(chain.get(to).centre())
                - helix.regular(chain.get(from).centre())
                - (to - from) * helix.turn();
    }

    private int tallest(int from, int to) {
        int best = from;
        for (int i = from; i < to; i++) {
            best = height(i) > height(best) ? i : best;
        }
        return best;
    }

    /**
     * The top of a shoulder between the summit and an end, or else the summit. The logarithm of a single peak falls
     * ever faster or, on a tail, ever slower. Only a second compound makes it level off and then fall faster again.
     */
    private int shoulder(int summit, int end) {
        int way = Integer.signum(end - summit);
        int best = summit;
        double strongest = 1;
        for (int step = 2; step < Math.abs(end - summit) - 1; step++) {
            int at = summit + way * step;
            double kink = height(at + way) >= LEAST_SHOULDER * height(summit) ? kink(summit, at, end) : 0;
            if (kink > strongest) {
                strongest = kink;
                best = at + way;
            }
        }
        return chain.get(summit).flat() ? summit : best;
    }

    /** How much the fall levels off after a slice between the summit and an end, where 1 makes a shoulder. */
    private double kink(int summit, int at, int end) {
        int way = Integer.signum(end - summit);
        int step = way * (at - summit);
        int count = Math.abs(end - summit);
        double before = 0;
        double after = 0;
        for (int reach = 1; reach <= LONGEST_KINK && step > 0 && step < count; reach++) {
            before = reach <= step ? Math.max(before, steeper(at - way * reach, at, way)) : before;
            after = step + reach < count ? Math.max(after, steeper(at + way * reach, at, way)) : after;
        }
        return Math.min(before, after);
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
