package org.eluate.analysis.quantitation.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.signal.Channel;

/** With several detectors and none named, the first is often the wrong one. */
record ChannelChoice(Context context, Batch batch, RunMeasurer measurer, Collection<Target> targets) {

    /** The channel, from 1, that shows the analytes of a standard best; 0 if there is no choice to make. */
    int in(Optional<Path> file) {
        boolean named = context.settings().has(ReadSettings.CHANNEL)
                || context.settings().has(ReadSettings.WAVELENGTH)
                || targets.stream().anyMatch(target -> target.channel() > 0);
        if (named || file.isEmpty() || !measurer.integrates()) {
            return 0;
        }
        try {
            List<Channel> channels = context.readRun(file.get()).channels();
            if (channels.size() == 1) {
                return 0;
            }
            double[] scores = IntStream.rangeClosed(1, channels.size())
                    .mapToDouble(channel -> score(measurer.measure(new Measured.Source(file.get(), channel), false)))
                    .toArray();
            int best = IntStream.range(0, scores.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> scores[i]))
                    .orElseThrow();
            batch.warn("No channel is set, so channel " + (best + 1) + " ("
                    + channels.get(best).name() + ") is used: of the " + channels.size() + " in "
                    + file.get().getFileName() + ", none shows the analytes better.");
            return best + 1;
        } catch (InputException reportedWhenMeasured) {
            return 0;
        }
    }

    // Each analyte that is found counts 1, less up to a half for lying at the edge of its window.
    private double score(Measured run) {
        return targets.stream()
                .mapToDouble(target -> target.candidates(run, targets).stream()
                        .limit(1)
                        .mapToDouble(peak -> target.distance(peak) <= 1 ? 1 - target.distance(peak) / 2 : 1)
                        .sum())
                .sum();
    }
}
