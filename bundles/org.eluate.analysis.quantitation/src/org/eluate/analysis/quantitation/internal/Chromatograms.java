package org.eluate.analysis.quantitation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;

/** The runs that a result shows, each with the peaks that were quantified. */
final class Chromatograms {
    private Chromatograms() {}

    static List<Plot> of(List<Response> responses, Responses measured) {
        Map<Job, List<Response>> byRun = new LinkedHashMap<>();
        for (Response each : responses) {
            measured.run(each.injection())
                    .filter(run -> run.trace().isPresent())
                    .ifPresent(run -> byRun.computeIfAbsent(run.job(), job -> new ArrayList<>())
                            .add(each));
        }
        List<Plot> plots = new ArrayList<>();
        byRun.values()
                .forEach(run -> plots.add(plot(
                        "chromatogram_" + (plots.size() + 1),
                        run,
                        measured.run(run.get(0).injection())
                                .flatMap(Measured::trace)
                                .orElseThrow())));
        return plots;
    }

    private static Plot plot(String key, List<Response> run, Measured.Trace trace) {
        List<Layer> layers = new ArrayList<>();
        for (Response each : run) {
            each.peak().ifPresent(peak -> {
                layers.add(new Layer.Region("", trace.outlines().get(peak.row()), Style.series(0), RowRef.NONE));
                layers.add(new Layer.Label(
                        each.sample().analyte(),
                        peak.time(),
                        trace.tops().get(peak.row()),
                        Math.abs(peak.response()),
                        RowRef.NONE));
            });
        }
        layers.add(new Layer.Line("", Series.of(trace.signal()), Style.INK));
        Sample sample = run.get(0).sample();
        return Plot.of(
                key,
                "Chromatogram of " + sample.file() + " (" + sample.role() + ")",
                Axis.of("Time", "min"),
                Axis.of("Signal", trace.signal().unit()),
                layers);
    }
}
