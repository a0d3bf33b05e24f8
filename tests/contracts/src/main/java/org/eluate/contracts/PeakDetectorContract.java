package org.eluate.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eluate.core.Progress;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.PeakDetector;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.junit.jupiter.api.Test;

/** What every peak detector must do with its default settings. Extend it, and supply the detector. */
public abstract class PeakDetectorContract {
    private static final double[] CENTRES_MIN = {1, 2.5, 4};
    private static final double HEIGHT = 100;
    private static final double SIGMA_S = 2;
    private static final double RATE_HZ = 10;

    /** The detector. */
    protected abstract PeakDetector detector();

    private List<Peak> detect(double startMin, double[] values) {
        Signal signal = Signal.of("test", "mV", TimeAxis.uniform(startMin, 1 / RATE_HZ / 60, values.length), values);
        return detector().detect(signal, Settings.DEFAULTS, Progress.NONE);
    }

    private static double[] threeGaussians(double gain) {
        Random noise = new Random(1);
        return IntStream.range(0, 3000)
                .mapToDouble(i -> {
                    double value = 5 + 0.01 * noise.nextGaussian();
                    for (double centre : CENTRES_MIN) {
                        value += HEIGHT * Math.exp(-0.5 * Math.pow((i / RATE_HZ - 60 * centre) / SIGMA_S, 2));
                    }
                    return gain * value;
                })
                .toArray();
    }

    @Test
    void timesAreMinutesAndAreasAreSignalTimesSeconds() {
        List<Peak> peaks = detect(0, threeGaussians(1));
        assertEquals(CENTRES_MIN.length, peaks.size());
        double area = HEIGHT * SIGMA_S * Math.sqrt(2 * Math.PI);
        for (int i = 0; i < peaks.size(); i++) {
            Peak peak = peaks.get(i);
            assertEquals(CENTRES_MIN[i], peak.rtMin(), 0.005);
            assertEquals(area, peak.area(), 0.03 * area);
            assertEquals(HEIGHT, peak.height(), 0.03 * HEIGHT);
            assertTrue(
                    peak.startMin() < peak.rtMin() && peak.rtMin() < peak.endMin(), "the apex is outside the limits");
        }
    }

    @Test
    void shiftingTimeAndScalingTheSignalChangeNothingElse() {
        List<Peak> plain = detect(0, threeGaussians(1));
        List<Peak> moved = detect(7, threeGaussians(1024));
        assertEquals(plain.size(), moved.size());
        for (int i = 0; i < plain.size(); i++) {
            assertEquals(plain.get(i).rtMin() + 7, moved.get(i).rtMin(), 1e-6);
            assertEquals(
                    plain.get(i).area(),
                    moved.get(i).area() / 1024,
                    1e-6 * plain.get(i).area());
        }
    }

    @Test
    void aFlatOrTinySignalHasNoPeaks() {
        for (int points : new int[] {1, 2, 3, 500}) {
            assertEquals(List.of(), detect(0, new double[points]));
        }
    }
}
