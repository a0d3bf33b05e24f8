package org.eluate.analysis.gcxgc.internal.detection;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.eluate.stats.Quantiles;

/** A trace above its baseline, with its smoothed form and its noise. */
public final class Conditioned {
    // Without a floor, a noiseless simulation would show its rounding errors as peaks.
    private static final double LEAST_NOISE_SHARE = 1e-8;
    private static final int SAMPLES_FOR_LOCAL_NOISE = 400;
    private static final int BLOCKS_FOR_LOCAL_NOISE = 4;

    private final Trace trace;
    private final Background background;
    private final double[] net;
    private final double[] smooth;
    private final int reach;
    private final double top;
    private final double noise;
    private final double smoothNoise;
    private final int block;
    private final double[] loudness;

    public Conditioned(Trace trace, double period, OptionalDouble window) {
        this.trace = trace;
        double samples = period / trace.step();
        double[] recorded = trace.recorded(trace.values());
        background = new Background(trace.values(), recorded, samples);
        net = background.net();
        int[] tops = blockTops((int) samples);
        top = Arrays.stream(tops).mapToDouble(i -> net[i]).max().orElse(0);
        double floor = Math.max(Double.MIN_NORMAL, LEAST_NOISE_SHARE * top);
        double roughness = Math.max(floor, Robust.noise(recorded, 1));
        double windowSamples = window.isPresent()
                ? window.getAsDouble() / trace.step()
                : 0.75 * usualWidth(tops, 12 * roughness, samples);
        reach = (int) Math.round(Math.max(0, Math.min(windowSamples, samples / 2) - 1) / 4);
        smooth = Filters.runningMean(net, reach, 2);
        // Differences miss noise that is correlated. Below the baseline all of it shows, and no peak does.
        noise = Math.max(roughness, belowBaseline(trace.recorded(net)));
        double box = 2 * reach + 1;
        double white = noise * Math.sqrt((2 * box * box + 1) / (3 * box * box * box));
        smoothNoise = Math.max(white, belowBaseline(trace.recorded(smooth)));
        block = (int) (BLOCKS_FOR_LOCAL_NOISE * samples);
        loudness = loudness(roughness);
    }

    Trace trace() {
        return trace;
    }

    /** The samples above the baseline. */
    double[] net() {
        return net;
    }

    /** The samples above the baseline, with NaN where nothing was recorded. */
    public double[] netWithGaps() {
        double[] shown = trace.gaps().isEmpty() ? net : net.clone();
        trace.gaps().stream().forEach(i -> shown[i] = Double.NaN);
        return shown;
    }

    double[] smooth() {
        return smooth;
    }

    /** The count of samples under the smoothing filter. */
    public int window() {
        return 4 * reach + 1;
    }

    /** The greatest sample above the baseline. */
    public double top() {
        return top;
    }

    /** The standard deviation of the samples where the run is quietest. */
    public double noise() {
        return noise;
    }

    double baselineDoubtAt(int sample) {
        return background.doubtAt(sample);
    }

    double noiseAt(int sample) {
        return noise * loudness[sample / block];
    }

    double smoothNoiseAt(int sample) {
        return smoothNoise * loudness[sample / block];
    }

    /** The least that {@link #smoothNoiseAt(int)} can be. */
    double smoothNoise() {
        return smoothNoise;
    }

    private int[] blockTops(int samples) {
        int[] tops = new int[net.length / samples];
        for (int each = 0; each < tops.length; each++) {
            int best = each * samples;
            for (int i = best; i < (each + 1) * samples; i++) {
                if (net[i] > net[best]) {
                    best = i;
                }
            }
            tops[each] = best;
        }
        return tops;
    }

    /** The width at half height of the narrower among the tallest slices, in samples. Spikes do not count. */
    private double usualWidth(int[] tops, double leastHeight, double samples) {
        DoubleStream.Builder widths = DoubleStream.builder();
        for (int apex : tops) {
            int from = apex;
            int to = apex;
            while (from > 0 && apex - from < samples && net[from - 1] > net[apex] / 2) {
                from--;
            }
            while (to < net.length - 1 && to - apex < samples && net[to + 1] > net[apex] / 2) {
                to++;
            }
            if (net[apex] > leastHeight && to > from) {
                widths.add(to - from + 1);
            }
        }
        double usual = Quantiles.of(widths.build().toArray(), 0.3);
        return Double.isNaN(usual) ? samples / 80 : usual;
    }

    private static double belowBaseline(double[] values) {
        int stride = values.length / 16_384 + 1;
        double[] depths = new double[values.length / stride];
        int count = 0;
        for (int i = 0; i < depths.length; i++) {
            depths[count] = -values[i * stride];
            count += depths[count] > 0 ? 1 : 0;
        }
        return Robust.spread(Arrays.copyOf(depths, count));
    }

    /** How much noisier than usual each block is, as bleed and a hot detector make the end of a run. */
    private double[] loudness(double roughness) {
        double[] values = trace.values();
        double[] ratios = new double[(values.length - 1) / block + 1];
        int stride = block / SAMPLES_FOR_LOCAL_NOISE + 1;
        double[] bends = new double[block / stride + 1];
        for (int each = 0; each < ratios.length; each++) {
            int count = 0;
            for (int i = each * block + 1; i < Math.min(values.length - 1, (each + 1L) * block); i += stride) {
                bends[count++] = Math.abs(values[i - 1] - 2 * values[i] + values[i + 1]);
            }
            ratios[each] = Robust.spread(Arrays.copyOf(bends, count)) / Math.sqrt(6) / roughness;
        }
        return Arrays.stream(Robust.runningMedian(ratios, 3))
                .map(ratio -> Math.max(1, ratio))
                .toArray();
    }
}
