package org.eluate.analysis.gcxgc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eluate.analysis.gcxgc.internal.detection.Flag;
import org.eluate.analysis.gcxgc.internal.detection.Robust;
import org.eluate.analysis.gcxgc.internal.detection.Spot;

/** What can be said of a peak only beside the others. The spots must be in order of the first dimension. */
final class Neighbours {
    private static final int FARTHEST = 300;
    private static final int BANDS = 6;
    private static final int FEWEST_IN_BAND = 5;

    private final List<Spot> spots;
    private final double period;
    private final double usualSigma1;

    Neighbours(List<Spot> spots, double period) {
        this.spots = spots;
        this.period = period;
        this.usualSigma1 = Robust.median(spots, Spot::sigma1);
    }

    /** @param index of the spot that is resolved worst, or -1 if there is no other */
    record Nearest(int index, double resolution) {}

    Nearest nearest(int index) {
        Spot spot = spots.get(index);
        Nearest best = new Nearest(-1, Double.POSITIVE_INFINITY);
        for (int way = -1; way <= 1 && spot.isCompound(); way += 2) {
            for (int i = index + way; i >= 0 && i < spots.size() && Math.abs(i - index) <= FARTHEST; i += way) {
                Spot other = spots.get(i);
                double apart = Math.abs(other.place().rt1Min() - spot.place().rt1Min()) - period / 60;
                if (apart > 2 * (spot.sigma1() + 4 * usualSigma1) * best.resolution()) {
                    break;
                }
                double resolution = Offset.between(spot.place(), other.place(), period)
                        .in(new Offset(2 * (spot.sigma1() + other.sigma1()), 2 * (spot.sigma2() + other.sigma2())));
                if (other.isCompound() && resolution < best.resolution()) {
                    best = new Nearest(i, resolution);
                }
            }
        }
        return best;
    }

    /** The spots, flagged where they are too broad for their place or seem to have broken through. */
    List<Spot> flagged(OptionalDouble jetTime) {
        double[] usual = usualSigma2();
        List<Spot> flagged = new ArrayList<>();
        for (int i = 0; i < spots.size(); i++) {
            Spot spot = spots.get(i);
            if (spot.isCompound() && spot.sigma2() > 2 * usual[band(spot)]) {
                spot = spot.flagged(Flag.BROAD);
            }
            flagged.add(spot.isCompound() && brokeThrough(i, jetTime) ? spot.flagged(Flag.BREAKTHROUGH) : spot);
        }
        return flagged;
    }

    // Peaks widen with retention, so each is compared with those at about its height in the image.
    private double[] usualSigma2() {
        Map<Integer, List<Spot>> bands = spots.stream().collect(Collectors.groupingBy(this::band));
        double overall = Robust.median(spots, Spot::sigma2);
        double[] usual = new double[BANDS];
        for (int band = 0; band < BANDS; band++) {
            List<Spot> members = bands.getOrDefault(band, List.of());
            usual[band] = members.size() < FEWEST_IN_BAND ? overall : Robust.median(members, Spot::sigma2);
        }
        return usual;
    }

    private int band(Spot spot) {
        return (int) Math.max(0, Math.min(BANDS - 1, BANDS * spot.place().rt2S() / period));
    }

    private boolean brokeThrough(int index, OptionalDouble jetTime) {
        Spot copy = spots.get(index);
        for (int way = -1; way <= 1; way += 2) {
            for (int i = index + way; i >= 0 && i < spots.size(); i += way) {
                Spot parent = spots.get(i);
                if (Math.abs(parent.place().rt1Min() - copy.place().rt1Min()) > 1.3 * period / 60) {
                    break;
                }
                double rise = copy.place().rt2S() - parent.place().rt2S();
                double jet = jetTime.orElse(period / 2);
                double miss = Math.min(
                        Math.abs(Math.IEEEremainder(rise - jet, period)),
                        Math.abs(Math.IEEEremainder(rise + jet, period)));
                boolean likely = jetTime.isPresent() || copy.sigma2() > 1.8 * parent.sigma2();
                if (likely
                        && parent.isCompound()
                        && parent.volume() > copy.volume()
                        && miss < parent.sigma2() + copy.sigma2()) {
                    return true;
                }
            }
        }
        return false;
    }
}
