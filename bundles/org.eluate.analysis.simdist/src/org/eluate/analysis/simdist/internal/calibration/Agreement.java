package org.eluate.analysis.simdist.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.stats.Summary;

/** The checks that need only a list of peaks: response factors, and the repeatability of retention times. */
final class Agreement {
    static final Setting<Double> RESPONSE_LIMIT = Setting.number("response-limit", "Response factors within", 10)
            .unit("%")
            .above(0)
            .help("How far a paraffin's response may differ from that of the reference paraffin.")
            .in("Suitability");
    static final Setting<Integer> RESPONSE_REFERENCE = Setting.integer("response-reference", "Reference paraffin", 10)
            .atLeast(1)
            .help("The carbon number whose response factor is 1.")
            .in("Suitability");
    static final Setting<Double> RETENTION_LIMIT = Setting.number("retention-limit", "Retention times within", 0.1)
            .unit("min")
            .above(0)
            .help("The largest difference between runs in a paraffin's retention time.")
            .in("Suitability");

    private final SortedMap<Integer, List<Double>> times = new TreeMap<>();
    private final SortedMap<Integer, List<Double>> areas = new TreeMap<>();
    private final SortedMap<Integer, Double> masses = new TreeMap<>();

    /** Notes one peak. What is not known of it is NaN. */
    void add(int carbon, double minutes, double area, double grams) {
        if (!Double.isNaN(minutes)) {
            times.computeIfAbsent(carbon, key -> new ArrayList<>()).add(minutes);
        }
        if (area > 0) {
            areas.computeIfAbsent(carbon, key -> new ArrayList<>()).add(area);
        }
        if (grams > 0) {
            masses.put(carbon, grams);
        }
    }

    void report(Settings settings, Result.Builder result) {
        Table responses = responses(settings);
        Table retention = retention(settings);
        result.add(worst(
                        responses,
                        "deviation_percent",
                        "response_factors",
                        "Response factors",
                        settings.get(RESPONSE_LIMIT),
                        "%",
                        "it needs the masses and areas, those of C" + settings.get(RESPONSE_REFERENCE) + " among them"))
                .add(worst(
                        retention,
                        "range_min",
                        "retention_repeatability",
                        "Retention repeatability",
                        settings.get(RETENTION_LIMIT),
                        "min",
                        "it needs two runs or more"));
        List.of(responses, retention).stream()
                .filter(table -> !table.rows().isEmpty())
                .forEach(result::add);
    }

    private static Check worst(
            Table table, String column, String key, String label, double limit, String unit, String otherwise) {
        Check worst = Check.notApplicable(key, label, otherwise);
        for (int row = 0; row < table.rows().size(); row++) {
            double value = table.number(row, column);
            if (!Double.isNaN(value) && !(value <= worst.statistic())) {
                worst = Check.atMost(
                        key, label, value, limit, unit, "the largest is that of C" + table.text(row, "carbon_number"));
            }
        }
        return worst;
    }

    private double massPerArea(int carbon) {
        return masses.getOrDefault(carbon, Double.NaN)
                / Summary.of(areas.getOrDefault(carbon, List.of())).mean();
    }

    private Table responses(Settings settings) {
        Table.Builder table = Table.builder(
                "response_factors",
                "Response factors",
                Column.of("carbon_number", "Carbon number"),
                Column.of("mass_g", "Mass", "g"),
                Column.of("mass_percent", "Of the mixture", "%").rounded(Rounding.decimals(3)),
                Column.of("response_factor", "Response factor").rounded(Rounding.decimals(3)),
                Column.of("deviation_percent", "Deviation", "%").rounded(Rounding.decimals(1)),
                Column.of("verdict", "Verdict"));
        double total = totalMass(settings);
        for (int carbon : new TreeSet<>(masses.keySet())) {
            double factor = massPerArea(carbon) / massPerArea(settings.get(RESPONSE_REFERENCE));
            double deviation = 100 * Math.abs(factor - 1);
            double mass = masses.getOrDefault(carbon, Double.NaN);
            Verdict verdict = Double.isNaN(factor)
                    ? Verdict.NOT_APPLICABLE
                    : Verdict.of(deviation <= settings.get(RESPONSE_LIMIT));
            table.row(carbon, mass, 100 * mass / total, factor, deviation, verdict);
        }
        return table.build();
    }

    /** The mass of the whole mixture; NaN unless that of the solvent is given. */
    double totalMass(Settings settings) {
        return masses.values().stream().mapToDouble(Double::doubleValue).sum()
                + settings.get(Mixture.SOLVENT_MASS).orElse(Double.NaN);
    }

    private Table retention(Settings settings) {
        Table.Builder table = Table.builder(
                "retention",
                "Retention repeatability",
                Column.of("carbon_number", "Carbon number"),
                Column.of("runs", "Runs"),
                Column.of("mean_min", "Mean", "min").rounded(Rounding.decimals(3)),
                Column.of("sd_min", "s", "min").rounded(Rounding.UNCERTAINTY),
                Column.of("cv_percent", "CV", "%").rounded(Rounding.UNCERTAINTY),
                Column.of("range_min", "Largest difference", "min").rounded(Rounding.decimals(3)),
                Column.of("verdict", "Verdict"));
        times.forEach((carbon, minutes) -> {
            Summary runs = Summary.of(minutes);
            double range = runs.max() - runs.min();
            if (runs.count() > 1) {
                table.row(
                        carbon,
                        runs.count(),
                        runs.mean(),
                        runs.sd(),
                        runs.cv(),
                        range,
                        Verdict.of(range <= settings.get(RETENTION_LIMIT)));
            }
        });
        return table.build();
    }
}
