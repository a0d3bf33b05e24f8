package org.eluate.analysis.peaks.internal.detection;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.eluate.stats.Quantiles;

/** Evenly spaced samples of the signal on one side of a hollow, from the hollow outwards. */
record Side(double[] positions, double[] values) {

    /** The nearest sample in the band where the signal dwells, and that band's height and slope. */
    record Dwelling(double position, double level, double band, double drift) {
        double at(double elsewhere) {
            return level + drift * (elsewhere - position);
        }
    }

    static Side of(double near, double far, int count, DoubleUnaryOperator signal) {
        double[] positions = new double[count];
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            positions[i] = near + (far - near) * i / (count - 1);
            values[i] = signal.applyAsDouble(positions[i]);
        }
        return new Side(positions, values);
    }

    boolean isEmpty() {
        return values.length == 0;
    }

    /** The median slope from sample to sample, on which a peak's rise and fall have little effect. */
    double roughSlope() {
        return Quantiles.select(steps(), (values.length - 1) / 2);
    }

    /** That slope or the commonest one, which flanks do not bias but noise does: whichever the signal keeps to. */
    double slope() {
        double[] steps = steps();
        Arrays.sort(steps);
        double commonest = steps[narrowestThird(steps) + steps.length / 6];
        double median = steps[steps.length / 2];
        return dwelling(commonest).band() < dwelling(median).band() ? commonest : median;
    }

    private double[] steps() {
        double[] steps = new double[values.length - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = (values[i + 1] - values[i]) / (positions[1] - positions[0]);
        }
        return steps;
    }

    /** How many of the chords from a sample to its counterpart on the other side pass under a point. */
    int chordsUnder(Side other, double position, double value) {
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            count +=
                    new Line(positions[i], values[i], other.positions[i], other.values[i]).at(position) < value ? 1 : 0;
        }
        return count;
    }

    int countUnder(Line line) {
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            count += values[i] < line.at(positions[i]) ? 1 : 0;
        }
        return count;
    }

    /** The narrowest band with some slope that holds a third of the samples. */
    Dwelling dwelling(double drift) {
        double[] levels = new double[values.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = values[i] - drift * (positions[i] - positions[0]);
        }
        double[] sorted = levels.clone();
        Arrays.sort(sorted);
        int from = narrowestThird(sorted);
        double low = sorted[from];
        double high = sorted[from + sorted.length / 3];
        int nearest = 0;
        while (levels[nearest] < low || levels[nearest] > high) {
            nearest++;
        }
        return new Dwelling(positions[nearest], values[nearest], high - low, drift);
    }

    private static int narrowestThird(double[] sorted) {
        int span = sorted.length / 3;
        int best = 0;
        for (int i = 1; i + span < sorted.length; i++) {
            best = sorted[i + span] - sorted[i] < sorted[best + span] - sorted[best] ? i : best;
        }
        return best;
    }
}
