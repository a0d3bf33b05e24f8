package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.peaks.internal.fit.Emg;
import org.eluate.analysis.peaks.internal.fit.EmgFit;
import org.eluate.core.Progress;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Rounding;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;

/** Divides each group of fused peaks by a fit. Where the fit does not hold, the drops stay, with a warning. */
final class Deconvolution {
    private static final int MOST_PEAKS = 12;

    /** Points are averaged down to about this many for each standard deviation, which keeps every area. */
    private static final int POINTS_PER_SIGMA = 6;

    private static final int MOST_POINTS = 1500;

    /** A fit fails if what it leaves is over this share of the tallest peak, and over this many times the noise. */
    private static final double WORST_MISFIT = 0.02;

    private static final double MISFIT_IN_NOISE = 3;
    private static final double WORST_TOTAL = 0.05;
    private static final int CURVE_POINTS = 400;

    private final Drafts drafts;
    private final double noise;

    Deconvolution(Drafts drafts, double noise) {
        this.drafts = drafts;
        this.noise = Double.isNaN(noise) ? 0 : noise;
    }

    void run(Progress progress, List<String> warnings) {
        List<List<Draft>> groups = drafts.fusedGroups();
        groups.removeIf(group -> group.size() < 2 || group.stream().allMatch(draft -> draft.hidden));
        List<String> failed = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            progress.checkCancelled();
            progress.report("Fitting fused peaks", (double) i / groups.size());
            List<Draft> group = groups.get(i);
            Rounding time = Rounding.decimals(2);
            fit(group)
                    .ifPresent(cause -> failed.add(time.format(group.get(0).start()) + " to "
                            + time.format(group.get(group.size() - 1).end()) + " min (" + cause + ")"));
        }
        if (!failed.isEmpty()) {
            warnings.add("Deconvolution failed, so drops divide the peaks from " + Phrases.some(failed) + ".");
        }
    }

    /** Gives the peaks of a group their fitted curves, or returns why not. */
    private Optional<String> fit(List<Draft> group) {
        if (group.size() > MOST_PEAKS) {
            return Optional.of("more than " + MOST_PEAKS + " are fused");
        }
        Peak tallest = group.stream()
                .map(draft -> draft.peak)
                .reduce((a, b) -> Math.abs(a.height()) > Math.abs(b.height()) ? a : b)
                .orElseThrow();
        Scale scale = new Scale(
                group.get(0).start(),
                tallest.area() / 60 / tallest.height() / Math.sqrt(2 * Math.PI),
                tallest.height());
        double[][] points = points(group, scale);
        List<Emg> guesses = group.stream()
                .map(draft ->
                        new Emg(draft.peak.area() / 60 / scale.sigma / scale.height, scale.x(draft.peak.rtMin()), 1, 0))
                .toList();
        Optional<EmgFit.Solution> found = new EmgFit(points[0], points[1]).from(guesses);
        if (found.isEmpty()) {
            return Optional.of("the fit does not converge");
        }
        double misfit = Math.sqrt(found.get().squares() / points[0].length);
        if (misfit > Math.max(WORST_MISFIT, MISFIT_IN_NOISE * noise / Math.abs(scale.height))) {
            return Optional.of("the curves miss the signal by "
                    + Rounding.significant(2).format(100 * misfit) + " % of its height");
        }
        List<Profile> curves = new ArrayList<>();
        for (int k = 0; k < group.size(); k++) {
            curves.add(profile(found.get().curves().get(k), group.get(k).baseline(), scale));
        }
        return adopt(group, curves);
    }

    private static Optional<String> adopt(List<Draft> group, List<Profile> curves) {
        double dropped = 0;
        double fitted = 0;
        for (int k = 0; k < group.size(); k++) {
            Draft draft = group.get(k);
            Peak peak = curves.get(k).peak("");
            double leeway = (draft.end() - draft.start()) / 4;
            if (!(peak.rtMin() > draft.start() - leeway
                    && peak.rtMin() < draft.end() + leeway
                    && peak.area() / draft.peak.area() > 0.01)) {
                return Optional.of("a curve leaves its peak");
            }
            dropped += draft.peak.area();
            fitted += peak.area();
        }
        if (!(Math.abs(fitted / dropped - 1) <= WORST_TOTAL)) {
            return Optional.of("the curves do not add up to the area");
        }
        for (int k = 0; k < group.size(); k++) {
            Draft draft = group.get(k);
            draft.fit = Optional.of(curves.get(k));
            draft.fittedWith = group;
            draft.peak = curves.get(k).peak(draft.peak.code());
        }
        return Optional.empty();
    }

    private double[][] points(List<Draft> group, Scale scale) {
        double narrowest = group.stream()
                .mapToDouble(draft -> scale.x(draft.end()) - scale.x(draft.start()))
                .min()
                .orElse(1);
        double length = scale.x(group.get(group.size() - 1).end());
        double bin = Math.max(length / MOST_POINTS, Math.min(1, narrowest) / POINTS_PER_SIGMA);
        int perBin =
                Math.max(1, (int) (bin * scale.sigma / drafts.signal().time().stepMin()));
        List<Profile> profiles = group.stream().map(drafts::profileOf).toList();
        int total = profiles.stream().mapToInt(profile -> profile.size() - 2).sum();
        double[] x = new double[total / perBin + 1];
        double[] y = new double[x.length];
        int count = 0;
        for (Profile profile : profiles) {
            for (int i = 1; i < profile.size() - 1; i++, count++) {
                x[count / perBin] += scale.x(profile.minutes(i)) / perBin;
                y[count / perBin] += profile.height(i) / Math.abs(scale.height) / perBin;
            }
        }
        return new double[][] {Arrays.copyOf(x, x.length - 1), Arrays.copyOf(y, y.length - 1)};
    }

    private static Profile profile(Emg curve, Baseline baseline, Scale scale) {
        double from = curve.centre() - 5 * curve.sigma() + 12 * Math.min(0, curve.tau());
        double to = curve.centre() + 5 * curve.sigma() + 12 * Math.max(0, curve.tau());
        double[] minutes = new double[CURVE_POINTS];
        double[] heights = new double[CURVE_POINTS];
        for (int i = 0; i < CURVE_POINTS; i++) {
            double x = from + (to - from) * i / (CURVE_POINTS - 1);
            minutes[i] = scale.origin + x * scale.sigma;
            heights[i] = scale.height * curve.value(x);
        }
        return new Profile(baseline, minutes, heights);
    }

    /** The units in which the tallest peak is about 1 high and 1 wide. */
    private record Scale(double origin, double sigma, double height) {
        double x(double minutes) {
            return (minutes - origin) / sigma;
        }
    }
}
