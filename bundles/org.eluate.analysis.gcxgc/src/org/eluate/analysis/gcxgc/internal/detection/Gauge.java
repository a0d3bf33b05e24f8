package org.eluate.analysis.gcxgc.internal.detection;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eluate.analysis.gcxgc.Folded.Place;

/** Measures a peak from its share of the samples. */
final class Gauge {
    private static final double RELIABLE_SIGNAL_TO_NOISE = 12;
    private static final double BASELINE_SHARE = 0.05;
    // How far a slice may lie off its line, in widths at half height, and how tall it must be for that to count.
    private static final double SWERVE = 0.12;
    private static final double SWERVING_SHARE = 0.02;
    private static final double CLEAR_SLICE = 30;
    // In samples. The place of a narrower slice is too coarse.
    private static final double LEAST_WIDTH = 6;
    private static final double SIGMA_OF_ONE_STEP = Math.sqrt(1.0 / 12);

    private final Conditioned run;
    private final Helix helix;

    Gauge(Conditioned run, Helix helix) {
        this.run = run;
        this.helix = helix;
    }

    /** @param turn the modulations from the ridge's summit to the peak's tallest slice */
    private record Apex(int turn, int sample, double place) {}

    /** @param shared whether the cuts are its share of a signal that overlaps another peak's */
    Spot measure(Ridge ridge, List<Cut> cuts, boolean shared, boolean streak) {
        Slice top = ridge.summit();
        Apex apex = shared && ridge.endsAtItsSummit() && !cuts.isEmpty() ? apexOf(cuts) : apexOf(top);
        Moments.Sums first = new Moments.Sums();
        Moments.Sums second = new Moments.Sums();
        double[] nearSummit = new double[3];
        double sum = 0;
        double height = 0;
        double doubt = 0;
        for (Cut cut : cuts) {
            double area = cut.sum();
            sum += area;
            doubt += cut.values().length * run.baselineDoubtAt(cut.from());
            first.add(cut.turn(), area);
            double origin = centre(ridge, cut.turn());
            for (int i = 0; i < cut.values().length; i++) {
                second.add(cut.from() + i - origin, cut.values()[i]);
            }
            if (Math.abs(cut.turn() - apex.turn) <= 1) {
                nearSummit[cut.turn() - apex.turn + 1] += area;
            }
            if (cut.turn() == apex.turn) {
                height = Math.max(height, height(cut, apex.sample, top.width()));
            }
        }
        double period = helix.modulation().period();
        double step = run.trace().step();
        Moments along = first.moments();
        Moments across = second.moments();
        double signalToNoise = height / run.noiseAt(top.apex());
        boolean clear = signalToNoise >= RELIABLE_SIGNAL_TO_NOISE;
        double sigma1 = clear && along.variance() > 0 ? Math.sqrt(along.variance()) : ridge.spread();
        double sigma2 =
                clear && across.variance() > 0 ? Math.sqrt(across.variance()) : top.width() / Slice.WIDTH_PER_SIGMA;
        Set<Flag> flags = flags(ridge, streak);
        if (!shared && !streak && swerves(ridge)) {
            flags.add(Flag.UNEVEN);
        }
        if (!clear) {
            flags.add(Flag.WEAK);
        } else if (doubt > BASELINE_SHARE * sum) {
            flags.add(Flag.BASELINE);
        }
        return new Spot(
                place(ridge, apex.place, apexTurn(nearSummit)),
                sum * step,
                height,
                signalToNoise,
                along.scaled(period / 60),
                across.scaled(step),
                Math.max(SIGMA_OF_ONE_STEP, sigma1) * period / 60,
                Math.max(SIGMA_OF_ONE_STEP, sigma2) * step,
                ridge.slices().size(),
                flags);
    }

    /** Where the ridge's line crosses a modulation. A long ridge curves, and is followed slice by slice. */
    private double centre(Ridge ridge, int turn) {
        int index = ridge.tallest() + turn;
        boolean follow = ridge.slices().size() > 15
                && index >= 0
                && index < ridge.slices().size();
        return follow
                ? ridge.slices().get(index).centre()
                : helix.later(ridge.summit().centre(), turn) + turn * ridge.drift();
    }

    /** The top of the Gaussian through three slices, which is exact however the modulations fall on the peak. */
    private static double apexTurn(double[] areas) {
        if (areas[0] > 0 && areas[1] > 0 && areas[2] > 0) {
            return Filters.vertex(Math.log(areas[0]), Math.log(areas[1]), Math.log(areas[2]));
        }
        return Filters.vertex(areas[0], areas[1], areas[2]);
    }

    private Apex apexOf(Slice top) {
        double[] smooth = run.smooth();
        int i = top.apex();
        boolean plain = top.flat() || i == 0 || i == smooth.length - 1;
        return new Apex(0, i, plain ? top.centre() : i + Filters.vertex(smooth[i - 1], smooth[i], smooth[i + 1]));
    }

    // On a neighbour's flank, the trace peaks elsewhere than the compound does.
    private static Apex apexOf(List<Cut> share) {
        Cut tallest = Collections.max(share, Comparator.comparingDouble(Cut::sum));
        return new Apex(tallest.turn(), (int) Math.round(tallest.top()), tallest.top());
    }

    private Place place(Ridge ridge, double apex, double turn) {
        double period = helix.modulation().period();
        double regular =
                (helix.regular(apex) + turn * ridge.drift()) * run.trace().step();
        double index = Math.floor(regular / period);
        return new Place((helix.modulation().start(0) + (index + turn) * period) / 60, regular - index * period);
    }

    /** The value at the apex of a parabola through the top, which noise does not raise as it does the greatest sample. */
    private static double height(Cut cut, int apex, double width) {
        int middle = apex - cut.from();
        double[] values = cut.values();
        if (middle < 0 || middle >= values.length) {
            return Arrays.stream(values).max().orElse(0);
        }
        int reach = Math.min((int) (width / 4), Math.min(middle, values.length - 1 - middle));
        double sum = 0;
        double weights = 0;
        for (int i = -reach; i <= reach; i++) {
            double weight = 3.0 * reach * reach + 3 * reach - 1 - 5.0 * i * i;
            sum += weight * values[middle + i];
            weights += weight;
        }
        return sum / weights;
    }

    private Set<Flag> flags(Ridge ridge, boolean streak) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        Trace trace = run.trace();
        Slice top = ridge.summit();
        for (Slice slice : ridge.allSlices()) {

            if (slice.height() > 0.02 * top.height()) {
                // A gap may have swallowed the neighbouring slice whole.
                for (int turn = -1; turn <= 1; turn++) {
                    double centre = helix.later(slice.centre(), turn);
                    if (hasGap(centre - 2 * slice.front(), centre + 2 * slice.rear())) {
                        flags.add(Flag.GAP);
                    }
                }
                if (slice.centre() < helix.turn() || slice.centre() > trace.size() - helix.turn()) {
                    flags.add(Flag.TRUNCATED);
                }
            }
        }
        if (ridge.isSaturated(run)) {
            flags.add(Flag.SATURATED);
        }
        if (streak) {
            flags.add(Flag.STREAK);
        }
        if (ridge.slices().size() == 1 && run.window() > 1 && isSpike(top)) {
            flags.add(Flag.SPIKE);
        }
        return flags;
    }

    /** Whether a clear slice lies off the ridge's line. */
    private boolean swerves(Ridge ridge) {
        Slice top = ridge.summit();
        double least = Math.max(SWERVING_SHARE * top.height(), CLEAR_SLICE * run.smoothNoiseAt(top.apex()));
        for (int i = 0; i < ridge.slices().size(); i++) {
            Slice slice = ridge.slices().get(i);
            double off = Math.abs(slice.centre() - centre(ridge, i - ridge.tallest()));
            if (slice.height() > least && off > SWERVE * Math.max(LEAST_WIDTH, top.width())) {
                return true;
            }
        }
        return false;
    }

    private boolean hasGap(double from, double to) {
        int start = (int) Math.max(0, from);
        return !run.trace().gaps().isEmpty()
                && !run.trace().gaps().get(start, (int) Math.max(start, to + 1)).isEmpty();
    }

    private boolean isSpike(Slice slice) {
        double[] samples = Arrays.copyOfRange(run.net(), slice.from(), slice.to());
        Arrays.sort(samples);
        return samples.length > 1 && samples[samples.length - 2] < 0.3 * samples[samples.length - 1];
    }
}
