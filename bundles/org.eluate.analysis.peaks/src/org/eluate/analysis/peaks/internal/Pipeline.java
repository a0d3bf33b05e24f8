package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Noise;
import org.eluate.analysis.peaks.TimedEvent;
import org.eluate.analysis.peaks.internal.conditioning.Background;
import org.eluate.analysis.peaks.internal.conditioning.Filter;
import org.eluate.analysis.peaks.internal.conditioning.Holes;
import org.eluate.analysis.peaks.internal.conditioning.Spikes;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.job.Edit;
import org.eluate.core.result.Phrases;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.PeakDetector;
import org.eluate.core.signal.Signal;

/** The steps from a recorded signal to named peaks, in their one order. */
public record Pipeline(Settings settings, Extensions extensions, Progress progress) {
    private static final int FEWEST_POINTS = 7;
    private static final int DEFAULT_WINDOW = 5;

    /** A smooth baseline passes under this many times the extent of the broader peaks. */
    private static final double BACKGROUND_WIDTH = 2;

    public Integration integrate(Signal recorded, Optional<Signal> blank, List<Edit> edits) {
        if (recorded.size() < FEWEST_POINTS) {
            throw new InputException(
                    "the signal has " + recorded.size() + " points, and a peak needs at least " + FEWEST_POINTS);
        }
        List<String> warnings = new ArrayList<>();
        Holes holes = new Holes(recorded);
        String detector = settings.get(IntegrationSettings.detector(extensions));
        Detection detection =
                new Detection(extensions.require(PeakDetector.class, detector), settings, holes, progress);

        Signal net = blank.map(own -> Traces.minus(holes.bridged(), Traces.blankFor(recorded, own, warnings)))
                .orElse(holes.bridged());
        Background background = settings.get(IntegrationSettings.BASELINE);
        if (background != Background.STRAIGHT) {
            net = Traces.minus(net, background.estimate(net, backgroundWidth(net, detection)));
        }
        Signal filtered = filtered(net, warnings);
        Signal measured = settings.get(IntegrationSettings.FILTER_AREAS) ? filtered : net;

        Drafts drafts = new Drafts(measured);
        for (Peak peak : detection.peaks(filtered)) {
            drafts.adopt(peak).stale = measured != filtered;
        }
        if (background != Background.STRAIGHT) {
            drafts.grounded()
                    .forEach(draft -> draft.reshape(
                            new Baseline(draft.start(), 0, draft.end(), 0), draft.startCode(), draft.endCode()));
        }
        Noise noise = new QuietStretch(measured, holes)
                .measure(
                        settings, drafts.all().stream().map(draft -> draft.peak).toList(), warnings);
        Events events = new Events(drafts, TimedEvent.all(settings));
        events.reshape(() -> detection.dips(filtered), warnings);
        events.reject(settings);
        if (settings.get(IntegrationSettings.DECONVOLVE)) {
            new Deconvolution(drafts, noise.sd()).run(progress, warnings);
            events.reject(settings);
        }
        new Editor(drafts).replay(edits, warnings);

        Flags flags = new Flags(holes, settings.get(IntegrationSettings.SATURATION), noise.sd());
        List<IntegratedPeak> peaks = new Findings(settings, noise, flags).of(drafts, warnings);
        warnings.addAll(flags.warnings(peaks));
        Signal shown = holes.bridged() == recorded ? measured : Traces.withGapsOf(recorded, measured);
        return new Integration(
                shown, peaks, noise, new Suitability(peaks, noise, recorded.unit()).checks(settings), warnings);
    }

    private double backgroundWidth(Signal signal, Detection detection) {
        return settings.get(IntegrationSettings.BASELINE_WIDTH).orElseGet(() -> {
            Drafts drafts = new Drafts(signal);
            detection.peaks(signal).forEach(drafts::adopt);
            // A swell of the baseline is found as a peak too, but a far gentler one.
            double steepest =
                    drafts.all().stream().mapToDouble(Pipeline::steepness).max().orElse(0);
            double[] extents = drafts.fusedGroups().stream()
                    .filter(group -> group.stream().anyMatch(draft -> steepness(draft) > steepest / 100))
                    .mapToDouble(group ->
                            group.get(group.size() - 1).end() - group.get(0).start())
                    .sorted()
                    .toArray();
            double length = signal.time().endMin() - signal.time().startMin();
            return extents.length == 0 ? length / 10 : BACKGROUND_WIDTH * extents[extents.length * 9 / 10];
        });
    }

    private static double steepness(Draft draft) {
        return draft.peak.height() / (draft.end() - draft.start());
    }

    private Signal filtered(Signal signal, List<String> warnings) {
        Filter filter = settings.get(IntegrationSettings.FILTER);
        double stepSeconds = 60 * signal.time().stepMin();
        double window =
                settings.get(IntegrationSettings.FILTER_WIDTH).orElse(DEFAULT_WINDOW * stepSeconds) / stepSeconds;
        if (filter != Filter.NONE && window < 2) {
            warnings.add("The filter is narrower than two points (" + Phrases.num(2 * stepSeconds)
                    + " s), and does next to nothing.");
        }
        return filter.apply(settings.get(IntegrationSettings.REMOVE_SPIKES) ? Spikes.remove(signal) : signal, window);
    }
}
