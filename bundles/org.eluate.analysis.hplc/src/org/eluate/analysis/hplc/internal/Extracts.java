package org.eluate.analysis.hplc.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Portion;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** Finds the portion of each sample, whose extract may be made up by weight rather than to a mark. */
final class Extracts {
    private static final String GROUP = "Extracts";
    private static final Field FLASK =
            Field.number("flask_g", "Flask and beads").optional();
    private static final Field TUBE = Field.number("tube_g", "Empty tube").optional();
    private static final Field RESIDUE =
            Field.number("tube_residue_g", "Tube and residue").optional();
    private static final Field MADE_UP =
            Field.number("made_up_g", "Flask made up").optional();
    private static final Field MOISTURE =
            Field.number("moisture", "Moisture in %").optional();
    private static final Setting<Double> WATER = Setting.number("extract-water", "Water in an extract", 100)
            .unit("g")
            .above(0)
            .help("The water that an extract made up by weight should hold.")
            .in(GROUP);
    private static final Setting<Double> DENSITY = Setting.number("extract-density", "Density of the extract", 1)
            .unit("g/mL")
            .above(0)
            .help("Turns the mass of that water into a volume.")
            .in(GROUP);
    private static final Setting<OptionalDouble> BASIS = Setting.optionalNumber("moisture-basis", "Moisture basis")
            .unit("%")
            .atLeast(0)
            .below(100)
            .help("Report samples at this moisture, from the column 'moisture'; 0 for dry matter.")
            .in(GROUP);

    static final List<Field> FIELDS = List.of(FLASK, TUBE, RESIDUE, MADE_UP, MOISTURE);
    static final List<Setting<?>> SETTINGS = List.of(WATER, DENSITY, BASIS);
    static final Column VOLUME = Column.of("volume_ml", "Extract", "mL").asDetail();
    static final Column TARGET = Column.of("target_mass_g", "Target mass", "g")
            .rounded(Rounding.decimals(3))
            .asDetail();

    private final Settings settings;
    private final Map<Integer, Double> volumes = new HashMap<>();
    private final Map<Integer, Double> targets = new HashMap<>();

    Extracts(Settings settings) {
        this.settings = settings;
    }

    Portion portion(DataTable table, Row row) {
        Role role = Role.of(row, Sequence.ROLE);
        if (role == Role.UNKNOWN && row.isEmpty(Sequence.MASS)) {
            throw row.problem(Sequence.MASS, "a sample needs the mass of its test portion");
        }
        Portion portion = row.isEmpty(FLASK) ? Sequence.portion(table, row) : byWeight(table, row);
        volumes.put(row.ordinal(), portion.millilitres());
        return role == Role.UNKNOWN
                ? new Portion(portion.grams(), portion.millilitres(), portion.dilution() * moistureFactor(row))
                : portion;
    }

    /** A determination with the figures of its extract. */
    Determination described(Determination each) {
        int row = each.sample().row();
        OptionalDouble basis = settings.get(BASIS);
        return each.with(VOLUME, volumes.getOrDefault(row, Double.NaN))
                .with(TARGET, targets.getOrDefault(row, Double.NaN))
                .noting(
                        basis.isPresent() && each.sample().role() == Role.UNKNOWN
                                ? List.of("at " + num(basis.getAsDouble()) + " % moisture")
                                : List.of());
    }

    private Portion byWeight(DataTable table, Row row) {
        if (!row.isEmpty(Sequence.VOLUME)) {
            throw row.problem(Sequence.VOLUME, "give the volume or the weighings of the extract, not both");
        }
        double residue = row.number(RESIDUE) - row.number(TUBE);
        if (residue < 0) {
            throw row.problem(RESIDUE, "the tube weighs less with its residue than empty");
        }
        double dry = row.number(FLASK) + residue;
        double target = dry + settings.get(WATER);
        double water = row.optionalNumber(MADE_UP).orElse(target) - dry;
        if (Math.abs(water / settings.get(WATER) - 1) > 0.5) {
            throw row.problem(
                    MADE_UP,
                    "the weighings give " + num(water) + " g of water, far from the method's "
                            + num(settings.get(WATER), "g"));
        }
        targets.put(row.ordinal(), target);
        double grams = Amounts.positive(table, row, Sequence.MASS, "g")
                .orElseThrow(() -> row.problem(Sequence.MASS, "a number is missing"));
        return new Portion(
                grams,
                water / settings.get(DENSITY),
                Amounts.positive(table, row, Sequence.DILUTION, "").orElse(1));
    }

    private double moistureFactor(Row row) {
        OptionalDouble basis = settings.get(BASIS);
        if (basis.isEmpty()) {
            return 1;
        }
        double moisture = row.number(MOISTURE);
        if (moisture < 0 || moisture >= 100) {
            throw row.problem(MOISTURE, "moisture is a percentage from 0 to under 100");
        }
        return (100 - basis.getAsDouble()) / (100 - moisture);
    }
}
