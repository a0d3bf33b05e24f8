package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.IntegratedPeak.Flag;
import org.eluate.analysis.peaks.internal.conditioning.Holes;
import org.eluate.core.result.Phrases;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** Finds what spoils a peak, in the signal as it was recorded. */
final class Flags {
    /** A saturated top is level within this share of the height, or within the noise. */
    private static final double LEVEL = 0.002;

    /** Its corners are sharp: this share of the height further down, the peak is hardly wider. */
    private static final double BELOW_CORNER = 0.02;

    private static final double HARDLY_WIDER = 0.75;

    /** Rounding to counts makes equal points too, but the signal leaves those by a few counts at most. */
    private static final double LEAP_IN_COUNTS = 8;

    private static final double ABOVE_BASELINE = 0.005;
    private static final int FEWEST_POINTS_ACROSS = 2;

    private final Signal recorded;
    private final TimeAxis time;
    private final Holes holes;
    private final OptionalDouble saturation;
    private final double noise;

    Flags(Holes holes, OptionalDouble saturation, double noise) {
        this.recorded = holes.bridged();
        this.time = recorded.time();
        this.holes = holes;
        this.saturation = saturation;
        this.noise = Double.isNaN(noise) ? 0 : noise;
    }

    List<Flag> of(Draft draft, Profile profile) {
        List<Flag> flags = new ArrayList<>();
        // A fit draws on the whole of its group, so a fault anywhere in it spoils every member.
        List<Draft> group = draft.fittedWith.isEmpty() ? List.of(draft) : draft.fittedWith;
        if (group.stream().anyMatch(member -> isClipped(member.peak))) {
            flags.add(Flag.CLIPPED);
        }
        if (holes.touch(group.get(0).start(), group.get(group.size() - 1).end())) {
            flags.add(Flag.GAP);
        }
        if (isTruncated(draft.peak, profile)) {
            flags.add(Flag.TRUNCATED);
        }
        if (draft.fit.isPresent()) {
            flags.add(Flag.FITTED);
        }
        if (draft.manual) {
            flags.add(Flag.MANUAL);
        }
        return flags;
    }

    private boolean isTruncated(Peak peak, Profile profile) {
        double least = Math.max(ABOVE_BASELINE * Math.abs(peak.height()), 4 * noise);
        double slack = time.stepMin() / 2;
        return peak.startMin() <= time.startMin() + slack && profile.height(0) > least
                || peak.endMin() >= time.endMin() - slack && profile.height(profile.size() - 1) > least;
    }

    private boolean isClipped(Peak peak) {
        int from = time.nearest(peak.startMin());
        int to = time.nearest(peak.endMin());
        double sign = Math.signum(peak.height());
        int top = from;
        double count = Double.POSITIVE_INFINITY;
        for (int i = from + 1; i <= to; i++) {
            top = sign * recorded.value(i) > sign * recorded.value(top) ? i : top;
            double step = Math.abs(recorded.value(i) - recorded.value(i - 1));
            count = step > 0 && step < count ? step : count;
        }
        if (saturation.isPresent() && sign > 0 && recorded.value(top) >= saturation.getAsDouble()) {
            return true;
        }
        double height = Math.abs(peak.height());
        int equal = pointsWithin(top, sign, 0);
        if (equal >= 3
                && pointsWithin(top, sign, LEAP_IN_COUNTS * count) <= equal + 1
                && height > 4 * LEAP_IN_COUNTS * count) {
            return true;
        }
        double level = Math.max(LEVEL * height, 6 * noise);
        int flat = pointsWithin(top, sign, level);
        return level < BELOW_CORNER * height / 3
                        && flat >= 5
                        && flat - 1 > HARDLY_WIDER * pointsWithin(top, sign, level + BELOW_CORNER * height)
                || equal >= 5
                        && height > 100 * noise
                        && equal > HARDLY_WIDER * pointsWithin(top, sign, 5 * BELOW_CORNER * height);
    }

    /** The number of points in a row around the top that are at most a depth under it. */
    private int pointsWithin(int top, double sign, double depth) {
        int count = 1;
        for (int side = -1; side <= 1; side += 2) {
            for (int i = top + side;
                    i >= 0
                            && i < recorded.size()
                            && Math.abs(sign * (recorded.value(top) - recorded.value(i))) <= depth;
                    i += side) {
                count++;
            }
        }
        return count;
    }

    /** What the analyst must know of the gaps and of the flagged peaks. */
    List<String> warnings(List<IntegratedPeak> peaks) {
        List<String> warnings = new ArrayList<>();
        if (!holes.all().isEmpty()) {
            warnings.add("Nothing was recorded from "
                    + Phrases.some(holes.all().stream()
                            .map(hole -> Words.time(hole.fromMin()) + " to " + Words.time(hole.toMin()))
                            .toList())
                    + ".");
        }
        warn(
                peaks,
                peak -> peak.flags().contains(Flag.CLIPPED),
                "The detector was saturated, so area and height are too small at ",
                warnings);
        warn(peaks, peak -> peak.flags().contains(Flag.GAP), "A gap leaves the area in doubt at ", warnings);
        warn(
                peaks,
                peak -> peak.flags().contains(Flag.TRUNCATED),
                "The run starts or ends on a peak, so the area is too small at ",
                warnings);
        warn(peaks, this::isCoarse, "Too few points describe the peak, which may be a spike, at ", warnings);
        return warnings;
    }

    private boolean isCoarse(IntegratedPeak peak) {
        double half = peak.figure(Figure.WIDTH_50) / 2;
        boolean narrow = time.position(peak.rtMin() + half) - time.position(peak.rtMin() - half) < FEWEST_POINTS_ACROSS;
        return half > 0 && narrow && peak.figure(Figure.AREA_PERCENT) >= 0.1;
    }

    private static void warn(
            List<IntegratedPeak> peaks, Predicate<IntegratedPeak> test, String opening, List<String> warnings) {
        List<String> times = peaks.stream()
                .filter(test)
                .map(peak -> Words.time(peak.rtMin()))
                .toList();
        if (!times.isEmpty()) {
            warnings.add(opening + Phrases.some(times) + ".");
        }
    }
}
