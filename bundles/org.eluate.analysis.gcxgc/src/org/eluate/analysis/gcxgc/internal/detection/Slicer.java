package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.List;

/** Finds the slices in the unfolded trace, where the edge of the image does not exist. */
final class Slicer {
    // The outer slices of a weak compound are kept although they could not be peaks by themselves.
    private static final double FLANK_SHARE = 0.6;

    private static final double FOOT_SHARE = 0.003;

    private final Conditioned run;
    private final Sensitivity sensitivity;
    private final double[] smooth;
    private final List<Slice> slices = new ArrayList<>();

    private Slicer(Conditioned run, Sensitivity sensitivity) {
        this.run = run;
        this.sensitivity = sensitivity;
        this.smooth = run.smooth();
    }

    /** The slices in order of time. They never share a sample. */
    static List<Slice> find(Conditioned run, Sensitivity sensitivity) {
        Slicer slicer = new Slicer(run, sensitivity);
        slicer.scan();
        return slicer.slices;
    }

    private void scan() {

        int left = 0;
        int apex = nextSummit(0);
        while (apex < smooth.length) {
            int next = nextSummit(fallen(apex));
            int right = next < smooth.length ? lowest(apex, next) : smooth.length;
            if (smooth[apex] >= FLANK_SHARE * sensitivity.noiseFactor() * run.smoothNoiseAt(apex)) {
                slices.add(slice(left, apex, right));
            }
            left = right;
            apex = next;
        }
    }

    /** The next maximum that stands clear of the valleys on both sides, or the end of the trace. */
    private int nextSummit(int from) {
        double least = sensitivity.noiseFactor() * run.smoothNoise();
        // A slice that the start of the trace cuts has no valley before it.
        double low = from == 0 ? 0 : Double.POSITIVE_INFINITY;
        int i = from;
        for (; i < smooth.length; i++) {
            if (smooth[i] < low) {
                low = smooth[i];
            } else if (smooth[i] - low >= least && smooth[i] - low >= dip(i)) {
                break;
            }
        }
        int apex = i;
        for (; i < smooth.length; i++) {
            if (smooth[i] > smooth[apex]) {
                apex = i;
            } else if (hasFallen(apex, i)) {
                break;
            }
        }
        return apex;
    }

    private int fallen(int apex) {
        int i = apex + 1;
        while (i < smooth.length && !hasFallen(apex, i)) {
            i++;
        }
        return i;
    }

    private boolean hasFallen(int apex, int sample) {
        return smooth[apex] - smooth[sample] >= dip(apex);
    }

    private double dip(int sample) {
        return sensitivity.dip(smooth[sample], run.smoothNoiseAt(sample));
    }

    private int lowest(int from, int to) {
        int best = from + 1;
        for (int i = best; i < to; i++) {
            if (smooth[i] < smooth[best]) {
                best = i;
            }
        }
        return best;
    }

    private Slice slice(int left, int apex, int right) {
        double height = smooth[apex];
        int last = right - 1;
        double front = Math.max(0.5, apex - crossing(apex, left, height / 2));
        double rear = Math.max(0.5, crossing(apex, last, height / 2) - apex);
        double topFrom = crossing(apex, left, 0.7 * height);
        double topTo = crossing(apex, last, 0.7 * height);
        // The margin takes in what the noise hides of the foot, and so keeps the noise from choosing the limits.
        int from = (int) Math.max(left, Math.round(foot(apex, left) - 0.6 * front));
        int to = (int) Math.min(right, Math.round(foot(apex, last) + 0.7 * rear) + 1);
        boolean meets = !slices.isEmpty() && slices.get(slices.size() - 1).to() == from;
        // At 70 % of its height a Gaussian has 0.72 of its width at half height.
        boolean flat = front + rear >= 6 && topTo - topFrom > 0.82 * (front + rear);
        return new Slice(
                from,
                to,
                apex,
                (topFrom + topTo) / 2,
                height,
                front,
                rear,
                meets ? Math.max(0, smooth[from]) : 0,
                flat && height > 0.5 * run.top() && height > 50 * run.noise());
    }

    /** Where the trace first falls to a level on its way from the apex to a limit. */
    private double crossing(int apex, int limit, double level) {
        int way = Integer.signum(limit - apex);
        for (int i = apex; i != limit; i += way) {
            if (smooth[i + way] <= level) {
                return i + way * (smooth[i] - level) / (smooth[i] - smooth[i + way]);
            }
        }
        return limit;
    }

    /** Where the trace first becomes low and flat on its way from the apex to a limit. */
    private int foot(int apex, int limit) {
        double noise = run.smoothNoiseAt(apex);
        double low = Math.min(smooth[apex] / 2, Math.max(3 * noise, FOOT_SHARE * smooth[apex]));
        double flat = sensitivity.slopeFactor() * Math.sqrt(2) * noise;
        int reach = Math.max(1, run.window() / 2);
        int way = Integer.signum(limit - apex);
        int i = apex;
        while (i != limit && smooth[i] > noise) {
            double change = smooth[Math.min(smooth.length - 1, i + reach)] - smooth[Math.max(0, i - reach)];
            if (smooth[i] < low && Math.abs(change) < flat) {
                break;
            }
            i += way;
        }
        return i;
    }
}
