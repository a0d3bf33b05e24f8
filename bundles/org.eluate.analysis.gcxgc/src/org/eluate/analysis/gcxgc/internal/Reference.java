package org.eluate.analysis.gcxgc.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Template;
import org.eluate.analysis.gcxgc.internal.detection.Spot;
import org.eluate.core.analysis.Context;
import org.eluate.core.signal.Signal;

/** Lays a second run on the grid of the first, moved so that the markers of the template coincide. */
final class Reference {
    private Reference() {}

    static FoldedRun of(Context context, Path file, Prepared run, Placement onRun, List<String> warnings) {
        List<String> own = new ArrayList<>();
        Prepared other = Prepared.of(context, file, Optional.empty(), Optional.of(run.timing()), own);
        FoldedRun image = other.image();
        if (Math.abs(image.period() / run.image().period() - 1) > 0.01) {
            own.add("Its period is " + Timing.seconds(image.period()) + ", unlike that of the run.");
        }
        if (!image.signal().unit().equals(run.image().signal().unit())) {
            own.add("Its signal has another unit than that of the run.");
        }
        DoubleFunction<Offset> shift = rt1Min -> Offset.NONE;
        if (onRun.rows().stream().anyMatch(row -> row.get(Template.MARKER))) {
            List<Spot> spots = other.detect(context).spots().stream()
                    .sorted(Comparator.comparingDouble(spot -> spot.place().rt1Min()))
                    .toList();
            // A standard holds few of the template's peaks, so what it lacks is not worth a warning.
            Placement onOther = new Placement(context.settings(), spots, image.period(), new ArrayList<>());
            if (onOther.isAligned() && onRun.isAligned()) {
                shift = rt1Min -> {
                    Place there = onOther.onRun(onRun.inTemplate(new Place(rt1Min, 0)));
                    return new Offset(there.rt1Min() - rt1Min, there.rt2S());
                };
            } else {
                own.add("It is not aligned with the run, since one of them has no marker.");
            }
        }
        own.forEach(warning -> warnings.add("Reference " + file.getFileName() + ": " + warning));
        return resampled(image, run.image(), shift);
    }

    private static FoldedRun resampled(FoldedRun other, FoldedRun run, DoubleFunction<Offset> shiftAt) {
        Signal grid = run.signal();
        Modulation own = run.modulation();
        double[] values = new double[grid.size()];
        int current = Integer.MIN_VALUE;
        Offset shift = Offset.NONE;
        for (int i = 0; i < values.length; i++) {
            double seconds = 60 * grid.time().minutes(i);
            int index = own.indexAt(seconds);
            double start = own.start(0) + index * run.period();
            if (index != current) {
                current = index;
                shift = shiftAt.apply(start / 60);
            }
            double column = (start + 60 * shift.first() - other.modulation().start(0)) / other.period();
            double rt2 = seconds - own.start(index) + shift.second();
            double before = Math.floor(column + 1e-6);
            double share = column - before;
            double value = valueAt(other, before * other.period() + rt2);
            values[i] = share < 1e-6
                    ? value
                    : value + share * (valueAt(other, (before + 1) * other.period() + rt2) - value);
        }
        return FoldedRun.of(grid.withValues(values), own).withPhase(run.phase());
    }

    private static double valueAt(FoldedRun image, double regularSeconds) {
        double minutes = image.modulation().actual(regularSeconds) / 60;
        Signal signal = image.signal();
        return minutes < signal.time().startMin() || minutes > signal.time().endMin()
                ? Double.NaN
                : signal.valueAt(minutes);
    }
}
