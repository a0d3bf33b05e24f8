package org.eluate.analysis.gcxgc.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.internal.detection.Conditioned;
import org.eluate.analysis.gcxgc.internal.detection.Detection;
import org.eluate.analysis.gcxgc.internal.detection.Helix;
import org.eluate.analysis.gcxgc.internal.detection.Sensitivity;
import org.eluate.analysis.gcxgc.internal.detection.Trace;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** A run that is read, timed, freed of its baseline and folded. */
record Prepared(Trace trace, Timing timing, Conditioned conditioned, FoldedRun image) {
    static Prepared of(
            Context context, Path file, Optional<Path> log, Optional<Timing> otherwise, List<String> warnings) {
        try {
            Signal signal = context.readSignal(file);
            Trace trace = Trace.of(signal, warnings);
            Timing timing = Timing.of(context, file, log, otherwise, trace, warnings);
            context.progress().checkCancelled();
            Conditioned conditioned = new Conditioned(
                    trace,
                    timing.modulation().period(),
                    Sensitivity.of(context.settings()).window());
            TimeAxis time = TimeAxis.uniform(trace.start() / 60, trace.step() / 60, trace.size());
            Signal net = Signal.of(signal.name(), signal.unit(), time, conditioned.netWithGaps());
            return new Prepared(
                    trace,
                    timing,
                    conditioned,
                    FoldedRun.of(net, timing.modulation()).withPhase(context.get(Gcxgc.PHASE)));
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    Detection detect(Context context) {
        return Detection.of(
                conditioned,
                new Helix(trace, timing.modulation()),
                Sensitivity.of(context.settings()),
                context.progress());
    }
}
