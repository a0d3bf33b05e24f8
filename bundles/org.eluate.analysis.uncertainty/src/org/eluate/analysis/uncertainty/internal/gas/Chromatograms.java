package org.eluate.analysis.uncertainty.internal.gas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Link;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;

/** Finds the peak areas of the components in the runs of the mixture and of the sample. */
final class Chromatograms {
    static final Input STANDARDS =
            Input.run("standard-run", "Runs of the certified mixture").all().optional();
    static final Input SAMPLES =
            Input.run("sample-run", "Runs of the sample").all().optional();
    static final Setting<Double> WINDOW = Setting.number("component-window", "Retention window ±", 0.1)
            .unit("min")
            .above(0)
            .in("Natural gas")
            .help("A component is the largest peak this near to its rt_min, unless a compound of the method names it.");

    /** Unassigned peaks are passed over up to this fraction of the smallest component's area. */
    private static final double NEGLIGIBLE = 0.1;

    private record Injection(Path file, Integration integration, List<Optional<IntegratedPeak>> peaks) {}

    private final Context context;
    private final List<Component> components;
    private final Result.Builder result;

    Chromatograms(Context context, List<Component> components, Result.Builder result) {
        this.context = context;
        this.components = components;
        this.result = result;
    }

    List<Areas.Pair> areas() {
        List<Injection> standards = context.files(STANDARDS).stream()
                .map(file -> inject(file, true))
                .toList();
        List<Injection> samples =
                context.files(SAMPLES).stream().map(file -> inject(file, false)).toList();
        Injection shown = samples.get(0);
        result.heading("Chromatogram of " + shown.file.getFileName())
                .add(shown.integration.plot())
                .add(shown.integration.table().asDetail());
        return IntStream.range(0, components.size())
                .mapToObj(i -> new Areas.Pair(areas(standards, i), areas(samples, i)))
                .toList();
    }

    private Areas areas(List<Injection> injections, int component) {
        List<Link> links = new ArrayList<>();
        for (Injection injection : injections) {
            injection
                    .peaks
                    .get(component)
                    .ifPresent(peak -> links.add(new Link(
                            "Show the peak in " + injection.file.getFileName(),
                            Integrator.jobOf(injection.file, context),
                            Integration.TABLE + ":"
                                    + injection.integration.peaks().indexOf(peak))));
        }
        double[] areas = injections.stream()
                .mapToDouble(injection -> injection
                        .peaks
                        .get(component)
                        .map(peak -> Math.abs(peak.area()))
                        .orElse(0.0))
                .toArray();
        return new Areas(areas, OptionalDouble.empty(), links);
    }

    private Injection inject(Path file, boolean standard) {
        try {
            Integration integration = Integrator.integrate(
                    context.readSignal(file),
                    context.settings(),
                    Integrator.editsOf(file, context.job().edits()),
                    context.extensions(),
                    context.progress());
            integration.warnings().forEach(warning -> warn(file, warning));
            integration.checks().stream()
                    .filter(check -> check.verdict() == Verdict.FAIL)
                    .forEach(check -> warn(file, "the suitability check '" + check.label() + "' fails."));
            List<Optional<IntegratedPeak>> peaks = new ArrayList<>();
            for (Component component : components) {
                Optional<IntegratedPeak> peak = find(component, integration);
                if (peak.isEmpty() && standard) {
                    throw new InputException("no peak is found for " + component.name()
                            + (component.rtMin().isEmpty()
                                    ? "; give its rt_min in the certificate"
                                    : " near its retention time"));
                } else if (peak.isEmpty()) {
                    warn(file, "no peak is found for " + component.name() + ", so its area counts as 0.");
                } else if (peaks.contains(peak)) {
                    throw new InputException(components.get(peaks.indexOf(peak)).name() + " and " + component.name()
                            + " fall on the same peak; correct their retention times or narrow the window");
                } else if (peak.get().flags().stream().anyMatch(IntegratedPeak.Flag::spoilsArea)) {
                    throw new InputException("the peak of " + component.name() + " is not whole "
                            + peak.get().flags() + ", and normalisation would carry its error into every component");
                }
                peaks.add(peak);
            }
            warnOfUnassigned(
                    file, integration, peaks.stream().flatMap(Optional::stream).toList());
            return new Injection(file, integration, peaks);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private Optional<IntegratedPeak> find(Component component, Integration integration) {
        Optional<IntegratedPeak> named = integration.named(component.name());
        return named.isPresent() || component.rtMin().isEmpty()
                ? named
                : integration.largestNear(component.rtMin().getAsDouble(), context.get(WINDOW));
    }

    private void warnOfUnassigned(Path file, Integration integration, List<IntegratedPeak> assigned) {
        double smallest = assigned.stream()
                .mapToDouble(peak -> Math.abs(peak.area()))
                .min()
                .orElse(0);
        List<String> times = integration.peaks().stream()
                .filter(peak -> !assigned.contains(peak) && Math.abs(peak.area()) > NEGLIGIBLE * smallest)
                .map(peak -> Rounding.decimals(2).format(peak.rtMin()))
                .toList();
        if (!times.isEmpty()) {
            warn(
                    file,
                    "the peaks at " + String.join(", ", times)
                            + " min are no certified component, and are left out of the normalisation.");
        }
    }

    private void warn(Path file, String warning) {
        result.warn(file.getFileName() + ": " + warning);
    }
}
