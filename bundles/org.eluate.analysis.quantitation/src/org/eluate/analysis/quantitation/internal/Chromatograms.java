package org.eluate.analysis.quantitation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
                    .filter(run -> run.trace().isPresent() || run.picture().isPresent())
                    .ifPresent(run -> byRun.computeIfAbsent(run.job(), job -> new ArrayList<>())
                            .add(each));
        }
        List<Plot> plots = new ArrayList<>();
        for (List<Response> ofRun : byRun.values()) {
            Measured run = measured.run(ofRun.get(0).injection()).orElseThrow();
            String key = "chromatogram_" + (plots.size() + 1);
            String title = "Run " + ofRun.get(0).sample().fileName();
            run.trace().ifPresent(trace -> plots.add(plot(key, title, ofRun, trace)));
            // The prefix parts its layers from the rows of this result's tables.
            run.picture()
                    .map(own -> own.prefixed(key))
                    .ifPresent(own -> plots.add(new Plot(key, title, own.x(), own.y(), own.top(), own.layers())));
        }
        return plots;
    }

    private static Plot plot(String key, String title, List<Response> run, Measured.Trace trace) {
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
        return Plot.of(
                key,
                title,
                Axis.of("Time", "min"),
                Axis.of("Signal", trace.signal().unit()),
                layers);
    }
}
