package org.eluate.analysis.quantitation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.plot.Axis;
import org.eluate.core.result.Link;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Settings;

/** Gives each analyte as its share of the corrected areas of its run: 100 f A / Σ f A. */
record Normalisation(Context context, Batch batch, Calibrator calibrator, Responses measured) {
    private static final double NOTICEABLE_SHARE = 0.01;

    /** Turns an analyte's response into an amount, with the half-width of that amount. */
    private record Factor(Function<Double, Reading> amount, List<Link> link, boolean stated) {}

    void quantify(Map<String, List<Response>> byAnalyte) {
        Map<String, Factor> factors = new LinkedHashMap<>();
        List<Response> all = byAnalyte.values().stream().flatMap(List::stream).toList();
        String unit = calibrator.unit(all);
        byAnalyte.forEach((analyte, responses) -> factors.put(analyte, factor(analyte, responses, unit)));
        long calibrated = factors.values().stream().filter(each -> !each.stated).count();
        if (calibrated > 0 && calibrated < factors.size()) {
            throw new InputException(
                    "in normalisation either every analyte has standards, or none has: factors from the two sources have no common scale");
        }
        all.stream()
                .filter(each -> each.sample().role() != Role.STANDARD
                        && each.sample().role() != Role.SUITABILITY
                        && each.sample().role() != Role.BLANK)
                .collect(
                        Collectors.groupingBy(each -> each.injection().vial(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(run -> normalise(run, factors));
    }

    private Factor factor(String analyte, List<Response> responses, String unit) {
        Settings settings = calibrator.settings(analyte);
        List<Standard> standards = responses.stream()
                .filter(each -> each.sample().role() == Role.STANDARD)
                .map(each -> calibrator.point(each, unit))
                .toList();
        if (standards.isEmpty() || settings.has(SequenceSettings.FACTOR)) {
            double stated = settings.get(SequenceSettings.FACTOR).orElse(1);
            return new Factor(
                    area -> new Reading(stated * area, Double.NaN, 0, Reading.Range.WITHIN, Double.NaN),
                    List.of(),
                    true);
        }
        Calibration.Axes own = calibrator.axes(analyte, "Amount", responses);
        Calibration.Axes axes = new Calibration.Axes(analyte, own.prefix(), Axis.of("Amount", unit), own.y());
        return calibrator
                .add(analyte, () -> Calibration.of(axes, standards, Calibrator.throughOrigin(settings)), sample -> true)
                .map(added -> new Factor(added.calibration()::read, added.link(), false))
                .orElse(new Factor(area -> Reading.NONE, List.of(), false));
    }

    private void normalise(List<Response> run, Map<String, Factor> factors) {
        if (run.stream().map(each -> each.sample().analyte()).distinct().count() < run.size()) {
            throw run.get(0)
                    .injection()
                    .row()
                    .problem(
                            Sequence.SAMPLE,
                            "in normalisation each injection needs a file or a sample name of its own");
        }
        List<Factor> own = run.stream()
                .map(each -> Objects.requireNonNull(factors.get(each.sample().analyte())))
                .toList();
        List<Reading> amounts = IntStream.range(0, run.size())
                .mapToObj(i -> run.get(i).isAbsent()
                        ? new Reading(0, 0, 0, Reading.Range.WITHIN, Double.NaN)
                        : own.get(i).amount.apply(run.get(i).value()))
                .toList();
        double total = amounts.stream().mapToDouble(Reading::value).sum() + others(run);
        double squares = amounts.stream()
                .mapToDouble(each -> each.halfWidth() * each.halfWidth())
                .sum();
        boolean spoiled =
                !(total > 0) || run.stream().anyMatch(each -> !each.faults().isEmpty());
        for (int i = 0; i < run.size(); i++) {
            Response response = run.get(i);
            double share = amounts.get(i).value() / total;
            double square = Math.pow(amounts.get(i).halfWidth(), 2);
            double halfWidth = 100
                    / total
                    * Math.sqrt(Math.pow(1 - share, 2) * square + share * share * Math.max(0, squares - square));
            Reading reading = response.isAbsent()
                    ? Reading.NONE.outside(Reading.Range.NOT_DETECTED, 0)
                    : total > 0
                            ? new Reading(100 * share, halfWidth, 0, Reading.Range.WITHIN, Double.NaN)
                            : Reading.NONE;
            batch.add(response.share(reading)
                    .faulted(
                            spoiled && response.faults().isEmpty()
                                    ? List.of("the sum of the run is unknown")
                                    : List.of())
                    .linked(own.get(i).link));
        }
    }

    private double others(List<Response> run) {
        Set<Measured.Found> claimed =
                run.stream().flatMap(each -> each.peak().stream()).collect(Collectors.toSet());
        double area = measured.run(run.get(0).injection()).stream()
                .flatMap(each -> each.peaks().stream())
                .filter(peak -> !claimed.contains(peak) && peak.response() > 0)
                .mapToDouble(Measured.Found::response)
                .sum();
        double share = area
                / (area + claimed.stream().mapToDouble(Measured.Found::response).sum());
        OptionalDouble factor = context.get(SequenceSettings.OTHER_PEAKS);
        if (factor.isEmpty() && share > NOTICEABLE_SHARE) {
            batch.warn(run.get(0).sample().label() + ": other peaks, with "
                    + Rounding.decimals(1).format(100 * share)
                    + " % of the area, are left out of the sum; set 'other-peaks-factor' to count them.");
        }
        return area * factor.orElse(0);
    }
}
