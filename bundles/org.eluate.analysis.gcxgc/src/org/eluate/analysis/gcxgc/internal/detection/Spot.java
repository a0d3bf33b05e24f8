package org.eluate.analysis.gcxgc.internal.detection;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eluate.analysis.gcxgc.Folded.Place;

/**
 * A measured two-dimensional peak.
 *
 * @param place of its apex, in the image with a phase of zero
 * @param volume in signal × seconds
 * @param height of its tallest slice
 * @param first its shape along the first dimension, in minutes
 * @param second its shape along the second dimension with the drift of its slices taken out, in seconds
 * @param sigma1 a standard deviation in minutes that is defined even where the moments are not
 * @param sigma2 the same in seconds
 * @param slices the count of modulations in which it was found
 */
public record Spot(
        Place place,
        double volume,
        double height,
        double signalToNoise,
        Moments first,
        Moments second,
        double sigma1,
        double sigma2,
        int slices,
        Set<Flag> flags) {

    public Spot flagged(Flag flag) {
        Set<Flag> more = EnumSet.of(flag);
        more.addAll(flags);
        return new Spot(place, volume, height, signalToNoise, first, second, sigma1, sigma2, slices, more);
    }

    /** One peak at the place of the larger. Its moments are not known. */
    public Spot plus(Spot other) {
        if (other.volume > volume) {
            return other.plus(this);
        }
        Moments unknown = new Moments(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        Set<Flag> both = EnumSet.of(Flag.MERGED);
        both.addAll(flags);
        other.flags.stream()
                .filter(flag -> flag != Flag.WEAK && other.isCompound())
                .forEach(both::add);
        return new Spot(
                place,
                volume + other.volume,
                height,
                signalToNoise,
                unknown,
                unknown,
                sigma1,
                sigma2,
                slices + other.slices,
                both);
    }

    /** Whether it counts towards the total and the groups. */
    public boolean isCompound() {
        return !flags.contains(Flag.STREAK) && !flags.contains(Flag.SPIKE);
    }

    /** The volume of the compounds among some spots. */
    public static double total(List<Spot> spots) {
        return spots.stream().filter(Spot::isCompound).mapToDouble(Spot::volume).sum();
    }
}
