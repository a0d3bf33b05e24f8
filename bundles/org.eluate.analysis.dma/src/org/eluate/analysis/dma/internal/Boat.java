package org.eluate.analysis.dma.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.quantitation.Exclusions;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.analysis.Input;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/**
 * One boat that was burnt.
 *
 * @param grams NaN for a blank that was not weighed
 * @param known its concentration in µg/kg, or NaN
 */
record Boat(
        Row row,
        Sample sample,
        double grams,
        double absorbance,
        double known,
        Optional<OpticalCell> cell,
        Optional<LocalDate> date) {
    static final String UNIT = "µg/kg";
    static final String ANALYTE = "mercury";

    static final Field SAMPLE = Field.group("sample", "Sample")
            .alsoCalled("sample name", "samplename", "name", "sample id")
            .optional();
    static final Field ROLE =
            Field.text("role", "Role").alsoCalled("type", "sample type").optional();
    static final Field PORTION = Field.number("portion_g", "Test portion")
            .alsoCalled("portion", "mass", "weight", "sample weight", "sample mass", "amount");
    static final Field ABSORBANCE =
            Field.number("absorbance", "Absorbance").alsoCalled("height", "peak height", "abs", "response", "signal");
    static final Field CELL = Field.text("cell", "Optical cell")
            .alsoCalled("cuvette", "optical cell")
            .optional();
    static final Field KNOWN = Field.number("concentration", "Known concentration")
            .alsoCalled("standard", "standard_ug_kg", "nominal")
            .optional();
    static final Field KNOWN_UNIT = Field.text("unit", "Unit").optional();
    static final Field DATE =
            Field.date("date", "Date").alsoCalled("date/time", "measured on").optional();

    static Input table(String key, String label) {
        return Input.table(key, label, SAMPLE, ROLE, PORTION, ABSORBANCE, CELL, KNOWN, KNOWN_UNIT, DATE);
    }

    /**
     * The boats of a table.
     *
     * @param usual the role of every row if the table has no such column
     * @param rowArgument the argument by which an exclusion counts the rows of this table
     */
    static List<Boat> read(DataTable table, Role usual, Setting<Integer> rowArgument, Exclusions exclusions) {
        if (table.rows().isEmpty()) {
            throw table.problem("the table has no readings");
        }
        List<Boat> boats = new ArrayList<>();
        for (Row row : table.rows()) {
            Role role = table.has(ROLE) ? Role.of(row, ROLE) : usual;
            if (role == Role.SUITABILITY) {
                throw row.problem(ROLE, "a boat is a standard, a check, a control, a blank or an unknown");
            }
            // An export has the instrument's own result in this column, which is no known value.
            double known = role == Role.UNKNOWN || role == Role.BLANK ? Double.NaN : known(table, row, role);
            boolean empty = role == Role.BLANK || known == 0;
            double grams = empty
                    ? Double.NaN
                    : Amounts.positive(table, row, PORTION, "g")
                            .orElseThrow(() -> row.problem(PORTION, "a number is missing"));
            Settings identity = Settings.DEFAULTS.with(rowArgument, row.ordinal());
            Sample sample = new Sample(
                    row.ordinal(), "", row.text(SAMPLE), role, ANALYTE, identity, exclusions.reason(identity));
            boats.add(new Boat(
                    row,
                    sample,
                    grams,
                    row.number(ABSORBANCE),
                    known,
                    OpticalCell.of(row, CELL),
                    row.date(DATE).map(LocalDateTime::toLocalDate)));
        }
        return boats;
    }

    /** The factor to µg/kg; dilute aqueous standards are taken to weigh 1 g/mL. */
    static OptionalDouble factorFrom(String unit) {
        OptionalDouble byMass = Amounts.factor(unit, UNIT);
        return byMass.isPresent() ? byMass : Amounts.factor(unit, "µg/L");
    }

    private static double known(DataTable table, Row row, Role role) {
        String unit = row.isEmpty(KNOWN_UNIT) ? table.unit(KNOWN) : row.text(KNOWN_UNIT);
        double value = role == Role.CONTROL ? row.optionalNumber(KNOWN).orElse(Double.NaN) : row.number(KNOWN);
        if (value < 0 || value == 0 && role != Role.STANDARD) {
            throw row.problem(KNOWN, "a " + role + " cannot have a concentration of " + row.text(KNOWN));
        }
        return value * factorFrom(unit).orElseThrow(() -> row.problem(KNOWN, unit + " cannot be converted to " + UNIT));
    }
}
