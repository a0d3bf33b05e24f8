package org.eluate.analysis.validation.internal.uncertainty;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Item;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Material;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Round;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Spiking;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;

/** The uncertainty of bias in one range, by the three routes of ISO 11352. Every term is in percent. */
final class BiasRoutes {
    enum Route {
        REFERENCE_MATERIAL("reference material"),
        PROFICIENCY("proficiency tests"),
        RECOVERY("recovery");

        final String words;

        Route(String words) {
            this.words = words;
        }
    }

    /**
     * @param bias the bias, or the root mean square of several
     * @param scatter the standard error of a single bias
     * @param reference the uncertainty of the reference value or of the spike
     */
    record Budget(Route route, double bias, double scatter, double reference, String source) {
        double uncertainty() {
            return Math.sqrt(bias * bias + scatter * scatter + reference * reference);
        }

        String working() {
            return Words.fill(
                    "u_bias = √({}² + {}{}²) = {} % ({})",
                    bias, scatter > 0 ? Words.fill("{}² + ", scatter) : "", reference, uncertainty(), source);
        }
    }

    private static final int ADVISED = 6;
    private static final double ISO_MEDIAN_FACTOR = 1.25;
    private static final double RELACRE_MEDIAN_FACTOR = 1.253;

    private final Worksheet sheet;
    private final boolean iso;
    private final String range;

    BiasRoutes(Worksheet sheet, boolean iso, String range) {
        this.sheet = sheet;
        this.iso = iso;
        this.range = range;
    }

    Optional<Budget> materials(List<Item<Material>> items) {
        if (items.isEmpty()) {
            return Optional.empty();
        }
        for (Item<Material> item : items) {
            Material material = item.finding();
            String name = Words.about("A reference material", item.name());
            if (material.runs() < 2) {
                sheet.warn("{}: no second day or run is recorded, so its bias may be that of one run.", name);
            }
            if (material.fromLimits() && Double.isFinite(material.uReference())) {
                sheet.warn("{}: its uncertainty comes from acceptance limits. Use that of the certified value.", name);
            }
        }
        double reference = reference(items, item -> item.finding().uReference(), "a reference material");
        if (items.size() > 1) {
            return Optional.of(new Budget(
                    Route.REFERENCE_MATERIAL,
                    rms(items, item -> item.finding().bias()),
                    0,
                    reference,
                    "root mean square of " + items.size() + " materials"));
        }
        Material only = items.get(0).finding();
        boolean byRuns = iso && only.runs() > 1;
        double scatter = byRuns ? only.cvOfRuns() / Math.sqrt(only.runs()) : only.cv() / Math.sqrt(only.count());
        return Optional.of(new Budget(
                Route.REFERENCE_MATERIAL,
                only.bias(),
                only.count() > 1 ? scatter : 0,
                reference,
                Words.about(
                        "bias, CV / √n and reference",
                        byRuns ? Words.count(only.runs(), "run") : Words.count(only.count(), "result"))));
    }

    Optional<Budget> rounds(List<Item<Round>> items) {
        if (items.isEmpty()) {
            return Optional.empty();
        }
        // Two results on one sample share its assigned value, and so its error.
        Collection<List<Item<Round>>> samples = items.stream()
                .collect(Collectors.groupingBy(
                        item -> item.name() + "/" + item.level(), LinkedHashMap::new, Collectors.toList()))
                .values();
        sheet.expect(ADVISED, samples.size(), "proficiency samples in the range " + range);
        String source = "root mean square of " + Words.count(items.size(), "result") + " on "
                + Words.count(samples.size(), "sample");
        if (iso) {
            return Optional.of(new Budget(
                    Route.PROFICIENCY,
                    rms(samples, sample -> rms(sample, item -> item.finding().bias())),
                    0,
                    reference(samples, sample -> uAssigned(sample.get(0).finding()), "a proficiency sample"),
                    source));
        }
        double robust = reference(
                items, item -> item.finding().robustSd() / (1 + item.finding().bias() / 100), "a proficiency sample");
        double participants = items.stream()
                .mapToDouble(item -> item.finding().participants())
                .filter(Double::isFinite)
                .average()
                .orElse(1);
        return Optional.of(new Budget(
                Route.PROFICIENCY,
                rms(items, item -> item.finding().bias()),
                0,
                RELACRE_MEDIAN_FACTOR * robust / Math.sqrt(participants),
                source));
    }

    private static double uAssigned(Round round) {
        return Double.isFinite(round.uAssigned())
                ? round.uAssigned()
                : ISO_MEDIAN_FACTOR * round.robustSd() / Math.sqrt(round.participants());
    }

    Optional<Budget> recoveries(List<Item<Spiking>> items) {
        if (items.isEmpty()) {
            return Optional.empty();
        }
        List<Double> recoveries = items.stream()
                .flatMap(item -> item.finding().recoveries().stream())
                .toList();
        sheet.expect(ADVISED, recoveries.size(), "recoveries in the range " + range);
        double spike = reference(
                items,
                item -> {
                    double u = Math.hypot(
                            item.finding().uSolution(), item.finding().uVolume());
                    return u > 0 ? u : Double.NaN;
                },
                "a spike");
        double bias = iso
                ? rms(recoveries, recovery -> recovery - 100)
                : rms(items, item -> item.finding().overall() - 100);
        return Optional.of(new Budget(
                Route.RECOVERY,
                bias,
                0,
                spike,
                (iso ? "root mean square of " : "mean of ") + recoveries.size() + " recoveries"));
    }

    private <T> double reference(Collection<T> items, ToDoubleFunction<T> uncertainty, String what) {
        if (items.stream().mapToDouble(uncertainty).anyMatch(Double::isNaN)) {
            sheet.warn(
                    "In the range {}, the uncertainty of {} is not known and is left out, so U may be too small.",
                    range,
                    what);
        }
        return items.stream()
                .mapToDouble(uncertainty)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private static <T> double rms(Collection<T> items, ToDoubleFunction<T> figure) {
        return Math.sqrt(items.stream()
                .mapToDouble(figure)
                .map(each -> each * each)
                .average()
                .orElse(Double.NaN));
    }
}
