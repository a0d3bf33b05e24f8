package org.eluate.analysis.quantitation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eluate.core.AtomicFiles;
import org.eluate.core.format.Format;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.testing.Eluate;

/** A chromatogram of tailing peaks with known areas, on a drifting baseline with seeded noise. */
public final class SimulatedTrace {
    private static final double STEP_MIN = 1.0 / 150;
    private static final int POINTS = 1501;
    private static final double NOISE = 0.004;

    private final double[] values = new double[POINTS];

    public SimulatedTrace(long seed) {
        Random random = new Random(seed);
        Arrays.setAll(values, i -> 0.2 + 0.01 * i * STEP_MIN + NOISE * random.nextGaussian());
    }

    /** Adds two half Gaussians, the later one wider, of an area in mAU·s. */
    public SimulatedTrace peak(double rtMin, double area) {
        double leading = 0.02 + 0.008 * rtMin;
        double trailing = 1.2 * leading;
        double height = area / 60 / (Math.sqrt(Math.PI / 2) * (leading + trailing));
        for (int i = 0; i < POINTS; i++) {
            double offset = i * STEP_MIN - rtMin;
            values[i] += height * Math.exp(-0.5 * Math.pow(offset / (offset < 0 ? leading : trailing), 2));
        }
        return this;
    }

    public SimulatedTrace clippedAt(double ceiling) {
        Arrays.setAll(values, i -> Math.min(ceiling, values[i]));
        return this;
    }

    /** Writes an ANDI file. */
    public void write(Path file) {
        double[] rounded = Arrays.stream(values).map(value -> (float) value).toArray();
        Run run = new Run(
                List.of(Signal.of("UV 280 nm", "mAU", TimeAxis.uniform(0, STEP_MIN, POINTS), rounded)),
                Map.of(Run.SAMPLE, "simulated " + file.getFileName()),
                List.of());
        AtomicFiles.write(
                file,
                out -> Eluate.ENGINE
                        .extensions()
                        .require(Format.class, "andi")
                        .get()
                        .write(run, "cdf", out));
    }
}
