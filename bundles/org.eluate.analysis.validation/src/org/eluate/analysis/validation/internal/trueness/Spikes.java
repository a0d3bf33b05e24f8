package org.eluate.analysis.validation.internal.trueness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.core.table.Labels;
import org.eluate.core.table.Row;
import org.eluate.core.table.Units;

/** Works out, from whichever columns a recovery experiment has, what each sample held and what was added to it. */
final class Spikes {
    static final Field RECOVERY = Field.number("recovery", "Recovery, if already calculated")
            .alsoCalled("recovery_pct")
            .optional();
    static final Field FOUND =
            Field.number("found", "Found").alsoCalled("value").optional();
    private static final Field ADDED =
            Field.number("added", "Added; 0 for an unspiked sample").optional();
    private static final Field NATIVE =
            Field.number("native", "Content before spiking").optional();
    private static final Field SAMPLE_MASS =
            Field.number("sample_mass", "Test portion").optional();
    private static final Field FINAL_VOLUME =
            Field.number("final_volume", "Volume of the extract").optional();
    private static final Field DILUTION = Field.number("dilution", "Dilution factor")
            .alsoCalled("dilution_factor")
            .optional();
    private static final Field SPIKE_VOLUME =
            Field.number("spike_volume", "Volume of the spike").optional();
    private static final Field SPIKE_MASS =
            Field.number("spike_mass", "Mass of the spike").optional();
    private static final Field SOLUTION = Field.number("spike_concentration", "Concentration of the spike")
            .alsoCalled("spike_solution")
            .optional();

    static final Field[] FIELDS = {
        Fields.MATRIX,
        FOUND,
        ADDED,
        NATIVE,
        RECOVERY,
        SAMPLE_MASS,
        FINAL_VOLUME,
        DILUTION,
        SPIKE_VOLUME,
        SPIKE_MASS,
        SOLUTION
    };

    enum Formula {
        SPIKE,
        TOTAL
    }

    enum Basis {
        SAMPLE,
        EXTRACT
    }

    static final Setting<Formula> FORMULA = Setting.choice("recovery-of", "Recovery of", Formula.SPIKE)
            .help("The spike alone, or the total with the native analyte, which hides part of a loss.");
    static final Setting<Basis> BASIS = Setting.choice(
                    "recovery-basis", "Subtract the native analyte in the", Basis.SAMPLE)
            .help("Per mass of sample, which allows for unequal portions, or as concentrations of the extracts.");

    /**
     * One sample, with its amounts on one basis.
     *
     * @param measured what the instrument is expected to see of native and added analyte together
     */
    record Spike(double found, double original, double added, double measured) {}

    private enum Design {
        STATED,
        BY_VOLUME,
        BY_WEIGHT
    }

    private final Data data;
    private final Design design;
    private final boolean total;
    private final boolean perSample;
    private final String unit;
    private final Map<String, Double> originals = new HashMap<>();

    Spikes(Worksheet sheet, Data data) {
        this.data = data;
        design = data.table().has(SPIKE_VOLUME)
                ? Design.BY_VOLUME
                : data.table().has(SPIKE_MASS) ? Design.BY_WEIGHT : Design.STATED;
        total = sheet.get(FORMULA) == Formula.TOTAL;
        perSample = design == Design.BY_VOLUME && data.table().has(SAMPLE_MASS) && sheet.get(BASIS) == Basis.SAMPLE;
        unit = data.unitOf(FOUND);
        if (!isCalculated()
                && !(data.table().has(FOUND)
                        && (design != Design.STATED || data.table().has(ADDED)))) {
            throw data.table()
                    .problem(
                            "it needs a column 'recovery', or 'found' with one of 'added', 'spike_volume' and 'spike_mass'");
        }
    }

    /** Whether the table gives recoveries, and not what they came from. */
    boolean isCalculated() {
        return data.table().has(RECOVERY)
                && design == Design.STATED
                && !(data.table().has(FOUND) && data.table().has(ADDED));
    }

    /** Reads the unspiked samples, and returns the recoveries of the spiked ones. */
    List<Reading> read(Worksheet sheet) {
        if (isCalculated()) {
            return data.read(data.rows(), RECOVERY, "%", row -> row.text(Fields.MATRIX), row -> row.number(RECOVERY));
        }
        Map<Boolean, List<Row>> rows = data.rows().stream().collect(Collectors.partitioningBy(this::isSpiked));
        List<Reading> unspiked = data.read(
                rows.getOrDefault(false, List.of()),
                FOUND,
                "",
                row -> Words.about("unspiked", row.text(Fields.MATRIX)),
                this::found);
        Group.split(unspiked, each -> matrixOf(each.row())).forEach(group -> originals.put(group.name(), group.mean()));
        List<Row> spiked = rows.getOrDefault(true, List.of());
        if (spiked.stream().anyMatch(row -> row.isEmpty(NATIVE) && !originals.containsKey(matrixOf(row)))) {
            sheet.warn(
                    "A matrix has neither unspiked samples nor a native content, and is taken to be free of the analyte.");
        }
        if (!spiked.stream().map(Spikes::matrixOf).collect(Collectors.toSet()).containsAll(originals.keySet())) {
            sheet.warn("Some unspiked samples name a matrix that no spiked sample has, and are not used.");
        }
        return data.read(spiked, FOUND, "%", row -> row.text(Fields.MATRIX), row -> recovery(of(row)));
    }

    private static String matrixOf(Row row) {
        return Labels.folded(row.text(Fields.MATRIX));
    }

    boolean isSpiked(Row row) {
        Field spike = design == Design.STATED ? ADDED : design == Design.BY_VOLUME ? SPIKE_VOLUME : SPIKE_MASS;
        double amount = row.optionalNumber(spike).orElse(0);
        if (amount < 0) {
            throw row.problem(spike, "it cannot be negative");
        }
        return isCalculated() || amount > 0;
    }

    double recovery(Spike spike) {
        return 100 * recovered(spike) / expected(spike);
    }

    double recovered(Spike spike) {
        return total ? spike.found() : spike.found() - spike.original();
    }

    double expected(Spike spike) {
        return total ? spike.original() + spike.added() : spike.added();
    }

    Spike of(Row row) {
        double original = row.isEmpty(NATIVE)
                ? originals.getOrDefault(matrixOf(row), 0.0)
                : design == Design.BY_VOLUME ? data.measure(row, NATIVE, unit()) : data.amount(row, NATIVE, unit);
        if (isCalculated() || design == Design.STATED) {
            double added = data.amount(row, ADDED, unit);
            return new Spike(found(row), original, added, original + added);
        }
        double solution = positive(row, SOLUTION, unit);
        if (design == Design.BY_VOLUME) {
            double added =
                    solution * positive(row, SPIKE_VOLUME, "mL") / positive(row, FINAL_VOLUME, "mL") * toBasis(row);
            return new Spike(found(row), original, added, (original + added) / toBasis(row) / dilution(row));
        }
        double sample = positive(row, SAMPLE_MASS, "g");
        double spike = positive(row, SPIKE_MASS, "g");
        double amount = (original * sample + solution * spike)
                * Units.factor(unit, "ng/g").orElse(1);
        return new Spike(found(row), original * sample / (sample + spike), solution * spike / (sample + spike), amount);
    }

    private double found(Row row) {
        return data.amount(row, FOUND, unit) * dilution(row) * toBasis(row);
    }

    private double dilution(Row row) {
        return row.isEmpty(DILUTION) ? 1 : positive(row, DILUTION, "");
    }

    private double toBasis(Row row) {
        return perSample ? positive(row, FINAL_VOLUME, "mL") / positive(row, SAMPLE_MASS, "g") : 1;
    }

    private double positive(Row row, Field field, String wanted) {
        if (row.number(field) <= 0) {
            throw row.problem(field, "it must be above zero");
        }
        return data.measure(row, field, wanted);
    }

    /** The unit of a spike's amounts. */
    String unit() {
        return perSample ? Data.perMass(unit) : unit;
    }

    String measuredUnit() {
        return design == Design.BY_WEIGHT && !unit.isEmpty()
                ? Units.factor(unit, "ng/g").isPresent() ? "ng" : unit + " × g"
                : unit;
    }

    /** The content of a spiked sample in the terms of a result, which decides its range. */
    double level(Row row) {
        Spike spike = of(row);
        boolean convert =
                design == Design.BY_VOLUME && !perSample && data.table().has(SAMPLE_MASS);
        return (spike.original() + spike.added())
                * (convert ? positive(row, FINAL_VOLUME, "mL") / positive(row, SAMPLE_MASS, "g") : 1);
    }

    String levelUnit() {
        return design == Design.BY_VOLUME && data.table().has(SAMPLE_MASS) ? Data.perMass(unit) : unit;
    }

    String formula() {
        if (isCalculated()) {
            return "The recoveries are as given in the table.";
        }
        String amounts = switch (design) {
            case STATED -> "";
            case BY_VOLUME ->
                perSample
                        ? "Found = extract × dilution × volume / portion; added = spike solution × spike volume / portion."
                        : "Found = extract × dilution; added = spike solution × spike volume / volume of the extract.";
            case BY_WEIGHT -> "Native and added are per mass of sample and spike together.";
        };
        return Stream.of(
                        total
                                ? "Recovery = 100 × found / (native + added)."
                                : "Recovery = 100 × (found − native) / added.",
                        amounts)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
