package org.eluate.analysis.simdist.internal.slices;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.analysis.simdist.internal.curve.Curve;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;

/** A sample's slices less offset, blank and solvent, with whatever is doubtful about them. */
public final class CorrectedRun {
    private static final double BLANK_PEAK_SHARE = 0.25;
    private static final double BLANK_PEAK_SECONDS = 10;
    private static final double NOTABLE_SHARE = 0.01;
    private static final double NEXT_TO_EXCLUSION_MIN = 0.1;

    private final Settings settings;
    private final List<double[]> excluded;
    private final List<String> warnings = new ArrayList<>();
    private final Signal sample;
    private final Optional<Signal> blank;
    private final Signal corrected;
    private final Elution elution;

    public CorrectedRun(Path sampleFile, Optional<Path> blankFile, Context context) {
        settings = context.settings();
        excluded = SliceSettings.excluded(settings);
        int bunch = settings.get(SliceSettings.BUNCH);
        sample = from(sampleFile, () -> Slices.of(context.readSignal(sampleFile), bunch, about("The sample ")));
        blank = blankFile.map(file -> from(file, () -> {
            Signal slices = Slices.of(context.readSignal(file), bunch, about("The blank "));
            return sample.withValues(Blank.under(sample, slices, settings, about("The blank ")));
        }));
        if (blank.isEmpty()) {
            warnings.add("There is no blank, so column bleed counts as sample and the FBP may be too high.");
        }
        corrected = subtract(blank.map(Signal::values).orElse(new double[sample.size()]));
        try {
            elution = new Elution(corrected, settings);
        } catch (InputException e) {
            throw e.in(sampleFile.toString());
        }
        checkElution();
    }

    private static Signal from(Path file, Supplier<Signal> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private Consumer<String> about(String subject) {
        return predicate -> warnings.add(subject + predicate);
    }

    private boolean isExcluded(int slice) {
        double end = sample.time().minutes(slice) - 1e-6 * sample.time().stepMin();
        for (double[] window : excluded) {
            if (end > window[0] && end <= window[1]) {
                return true;
            }
        }
        return false;
    }

    private Signal subtract(double[] under) {
        double[] net = new double[under.length];
        int reach = Math.max(1, (int) (BLANK_PEAK_SECONDS / 60 / sample.time().stepMin()));
        double sampleHeight = 0;
        double blankPeak = 0;
        double above = 0;
        double below = 0;
        for (int i = 0; i < net.length; i++) {
            if (!isExcluded(i)) {
                net[i] = Math.max(0, sample.value(i) - under[i]);
                above += net[i];
                below += Math.max(0, under[i] - sample.value(i));
                sampleHeight = Math.max(sampleHeight, sample.value(i));
                blankPeak = Math.max(
                        blankPeak,
                        under[i] - Math.max(under[Math.max(0, i - reach)], under[Math.min(net.length - 1, i + reach)]));
            }
        }
        if (blankPeak > BLANK_PEAK_SHARE * sampleHeight) {
            warnings.add("The blank has a peak of " + percent(blankPeak / sampleHeight)
                    + " of the sample's height. If it is solvent, set where the solvent ends.");
        }
        if (below > NOTABLE_SHARE * above) {
            warnings.add("The corrected trace falls below zero by " + percent(below / above)
                    + " of its area, so the blank or the offset does not fit this run.");
        }
        return sample.withValues(net);
    }

    private void checkElution() {
        if (elution.shareOutside() > NOTABLE_SHARE) {
            warnings.add(percent(elution.shareOutside())
                    + " of the corrected area lies before the start or after the end, and is not counted.");
        }
        if (!settings.has(Simdist.END) && corrected.value(corrected.size() - 1) > NOTABLE_SHARE * corrected.max()) {
            warnings.add(
                    "The corrected trace has not returned to zero when the run ends, so the sample may not have eluted fully.");
        }
        double ibp = elution.minutesAt(Curve.IBP);
        for (double[] window : excluded) {
            if (window[0] < ibp + NEXT_TO_EXCLUSION_MIN && window[1] > ibp - NEXT_TO_EXCLUSION_MIN) {
                warnings.add("The IBP lies next to an excluded time, so light ends may have been lost with it.");
            } else if (window[0] > ibp && window[0] < elution.minutesAt(Curve.FBP)) {
                warnings.add("An excluded time lies within the sample, and takes that part of the sample with it.");
            }
        }
    }

    private static String percent(double share) {
        return Rounding.significant(2).format(100 * share) + " %";
    }

    public Signal sample() {
        return sample;
    }

    public Optional<Signal> blank() {
        return blank;
    }

    public Signal corrected() {
        return corrected;
    }

    public Elution elution() {
        return elution;
    }

    public List<String> warnings() {
        return warnings;
    }
}
