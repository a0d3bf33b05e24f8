package org.eluate.analysis.simdist.internal.calibration;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.job.Edit;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;

/** An n-paraffin run whose peaks have been given their carbon numbers. */
final class ParaffinRun {
    private static final double LEAST_SHARE_OF_TYPICAL_AREA = 0.1;
    private static final int MOST_STRAYS = 12;

    /** Every sample of a batch asks for the same run, which the engine hands out as the same immutable signal. */
    private static volatile SoftReference<@Nullable Integrated> last = new SoftReference<>(null);

    private record Integrated(Signal signal, Integration integration) {}

    private final Settings settings;
    private final Integration integration;
    private final SortedMap<Integer, Double> minutes = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();

    ParaffinRun(Signal signal, Context context, List<Edit> edits) {
        settings = context.settings();
        integration = integrate(signal, context);
        boolean named = settings.has(Mixture.CARBONS);
        SortedSet<Integer> carbons = Mixture.parse(named ? settings.get(Mixture.CARBONS) : Mixture.USUAL);
        for (Edit edit : edits) {
            int carbon = Mixture.carbonOf(edit.arguments());
            carbons.remove(carbon);
            minutes.remove(carbon);
            if (Simdist.ASSIGN.matches(edit)) {
                double time = edit.arguments().get(Simdist.TIME);
                minutes.put(carbon, peakAround(time).map(IntegratedPeak::rtMin).orElse(time));
            }
        }
        assign(List.copyOf(carbons), named);
    }

    private static Integration integrate(Signal signal, Context context) {
        Integrated known = last.get();
        if (known != null && known.signal() == signal) {
            return known.integration();
        }
        Integration found =
                Integrator.integrate(signal, Settings.DEFAULTS, List.of(), context.extensions(), context.progress());
        last = new SoftReference<>(new Integrated(signal, found));
        return found;
    }

    private Optional<IntegratedPeak> peakAround(double time) {
        return integration.peaks().stream()
                .filter(peak -> peak.area() > 0
                        && time >= peak.peak().startMin()
                        && time <= peak.peak().endMin())
                .min(Comparator.comparingDouble(peak -> Math.abs(peak.rtMin() - time)));
    }

    private void assign(List<Integer> carbons, boolean named) {
        double solventEnd = settings.get(Simdist.SOLVENT_END).orElse(Double.NEGATIVE_INFINITY);
        List<IntegratedPeak> largest = integration.peaks().stream()
                .filter(peak -> peak.area() > 0 && peak.rtMin() > solventEnd && !minutes.containsValue(peak.rtMin()))
                .sorted(Comparator.comparingDouble(peak -> -peak.area()))
                .limit(carbons.size() + MOST_STRAYS)
                .toList();
        double typical = largest.isEmpty()
                ? 0
                : largest.get(Math.min(largest.size(), carbons.size()) / 3).area();
        List<IntegratedPeak> found = new ArrayList<>(largest.stream()
                .filter(peak -> peak.area() >= LEAST_SHARE_OF_TYPICAL_AREA * typical)
                .sorted(Comparator.comparingDouble(IntegratedPeak::rtMin))
                .toList());
        if (found.size() < carbons.size()
                || found.size() > carbons.size() + (named ? MOST_STRAYS : 1)
                || carbons.size() == 1 && found.size() > 1) {
            throw new InputException("the run has " + found.size() + " large peaks, but the mixture has "
                    + carbons.size() + " paraffins to assign" + (named ? "" : " (" + Mixture.USUAL + ")")
                    + "; give its carbon numbers with the setting 'mixture'");
        }
        List<Integer> chosen = found.size() == carbons.size() || carbons.isEmpty()
                ? IntStream.range(0, carbons.size()).boxed().toList()
                : new Assigner(
                                found.stream()
                                        .mapToDouble(IntegratedPeak::rtMin)
                                        .toArray(),
                                found.stream()
                                        .mapToDouble(peak -> peak.area() / typical)
                                        .toArray(),
                                carbons.stream()
                                        .mapToDouble(carbon -> BoilingPoints.of(carbon, settings))
                                        .toArray())
                        .choose();
        for (int i = 0; i < carbons.size(); i++) {
            minutes.put(carbons.get(i), found.get(chosen.get(i)).rtMin());
        }
        found.removeIf(peak -> minutes.containsValue(peak.rtMin()));
        if (!named) {
            warnings.add("The mixture is not given, so it is taken to hold C" + Mixture.USUAL + ".");
        }
        if (!found.isEmpty()) {
            warnings.add("Large peaks at "
                    + found.stream()
                            .map(peak -> Rounding.decimals(3).format(peak.rtMin()))
                            .collect(Collectors.joining(", "))
                    + " min are taken for solvent or impurities. Check the carbon numbers.");
        }
    }

    Integration integration() {
        return integration;
    }

    SortedMap<Integer, Double> minutes() {
        return minutes;
    }

    Optional<IntegratedPeak> peakOf(int carbon) {
        double time = minutes.getOrDefault(carbon, Double.NaN);
        return integration.peaks().stream().filter(peak -> peak.rtMin() == time).findFirst();
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        for (int carbon : minutes.keySet()) {
            if (peakOf(carbon)
                    .filter(peak -> peak.flags().stream().anyMatch(IntegratedPeak.Flag::spoilsArea))
                    .isPresent()) {
                all.add("The peak of C" + carbon + " is clipped or incomplete.");
            }
        }
        return all;
    }

    Calibration calibration() {
        List<Calibration.Paraffin> paraffins = new ArrayList<>();
        minutes.forEach((carbon, time) ->
                paraffins.add(new Calibration.Paraffin(carbon, time, BoilingPoints.of(carbon, settings))));
        return new Calibration(paraffins);
    }
}
