package org.eluate.analysis.uncertainty.internal.solutions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.uncertainty.StandardSolutions;
import org.eluate.analysis.uncertainty.internal.input.Cells;
import org.eluate.analysis.uncertainty.internal.input.Sheet;
import org.eluate.analysis.uncertainty.internal.propagation.Shape;
import org.eluate.analysis.uncertainty.internal.solutions.Device.Kind;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.core.table.Labels;
import org.eluate.core.table.Row;
import org.eluate.stats.Summary;

/** The laboratory's balances, flasks and pipettes. */
final class Register {
    private static final Field NAME = Field.text("name", "Name").alsoCalled("id", "equipment", "device");
    private static final Field KIND = Field.text("kind", "Kind").alsoCalled("type");
    private static final Field VOLUME =
            Field.number("volume_ml", "Volume (mL)").optional().alsoCalled("volume", "capacity");
    private static final Field TOLERANCE =
            Field.number("tolerance", "Tolerance (mL or mg)").optional().alsoCalled("mpe", "maximum permissible error");
    private static final Field FILL_SD =
            Field.number("fill_sd_ml", "SD of filling (mL)").optional().alsoCalled("fill sd", "repeatability");
    private static final Field FLASK = Field.text("flask", "Flask").optional();
    private static final Field WATER =
            Field.number("mass_g", "Mass of water (g)").alsoCalled("mass", "weight");

    static final Sheet SHEET = Sheet.of(
            Input.table(
                    "register",
                    "Balances, flasks and pipettes",
                    NAME,
                    KIND,
                    VOLUME,
                    TOLERANCE,
                    Cells.U,
                    Cells.EXPANDED,
                    Cells.K,
                    FILL_SD),
            StandardSolutions.EQUIPMENT,
            "Solutions",
            "A device, with its tolerance or its certificate's uncertainty: in mg for a balance, else in mL.",
            Map.of(KIND, List.of("flask", "pipette", "balance")));
    static final Input FILLINGS = Input.table("fillings", "Repeated fillings of a flask with water", WATER, FLASK)
            .optional();
    static final Setting<OptionalDouble> USUAL_FILL_SD = Setting.optionalNumber("fill-sd", "SD of filling a flask")
            .unit("mL")
            .atLeast(0)
            .in("Volumes")
            .help("For the flasks that have no figure of their own.");

    private final Map<String, Device> devices = new LinkedHashMap<>();
    private final Map<String, Double> measuredFillSd = new LinkedHashMap<>();
    private final OptionalDouble usualFillSd;
    private final List<Row> rows = new ArrayList<>();

    Register(Context context, Result.Builder result) {
        Sheet.Content content = SHEET.read(context, NAME);
        result.warnAll(content.warnings());
        for (Row given : content.rows()) {
            Row row = tidied(given, content);
            rows.add(row);
            if (devices.put(key(Cells.name(row, NAME)), device(row)) != null) {
                throw row.problem(NAME, "'" + row.text(NAME) + "' is listed twice");
            }
        }
        if (!context.files(FILLINGS).isEmpty()) {
            readFillings(context.readTable(FILLINGS));
        }
        Double measured = measuredFillSd.get("");
        usualFillSd = measured == null || context.settings().has(USUAL_FILL_SD)
                ? context.get(USUAL_FILL_SD)
                : OptionalDouble.of(measured);
    }

    List<Settings> entries() {
        return SHEET.asTyped(rows);
    }

    Optional<Device> find(String name, Kind kind) {
        Device device = devices.get(key(name));
        return device != null && device.kind() == kind ? Optional.of(device) : Optional.empty();
    }

    /** The device that a cell names. */
    Device require(Row row, Field field, String name, Kind kind) {
        return find(name, kind).orElseThrow(() -> {
            List<String> known = devices.values().stream()
                    .filter(device -> device.kind() == kind)
                    .map(Device::name)
                    .toList();
            return row.problem(
                    field,
                    "the register has no " + kind + " '" + name + "'"
                            + (known.isEmpty() ? "" : ", only " + String.join(", ", known)));
        });
    }

    OptionalDouble fillSd(Device device) {
        if (device.fillSd().isPresent() || device.kind() != Kind.FLASK) {
            return device.fillSd();
        }
        Double measured = measuredFillSd.get(key(device.name()));
        return measured == null ? usualFillSd : OptionalDouble.of(measured);
    }

    Table table() {
        Table.Builder table = Table.builder(
                StandardSolutions.REGISTER,
                "Register",
                Column.of("name", "Name"),
                Column.of("kind", "Kind"),
                Column.of("volume_ml", "Volume", "mL"),
                Column.of("tolerance", "Tolerance"),
                Column.of("u", "u of calibration").rounded(Rounding.UNCERTAINTY),
                Column.of("unit", "Unit"),
                Column.of("distribution", "Distribution"),
                Column.of("fill_sd_ml", "SD of filling", "mL").rounded(Rounding.UNCERTAINTY));
        for (Device device : devices.values()) {
            table.row(
                    device.name(),
                    device.kind(),
                    device.volume(),
                    device.u() * device.shape().halfWidth(),
                    device.u(),
                    device.kind().unit,
                    device.shape(),
                    fillSd(device));
        }
        return table.build();
    }

    // A gram of water is taken as a millilitre, which is 0.2 % off and does not show in a standard deviation.
    private void readFillings(DataTable table) {
        Cells.groupedBy(table.rows(), FLASK).forEach((flask, own) -> {
            if (!flask.isEmpty()) {
                require(own.get(0), FLASK, flask, Kind.FLASK);
            }
            double[] grams = own.stream()
                    .mapToDouble(row ->
                            Cells.converted(row, WATER, table.unit(WATER), "g").number(WATER))
                    .toArray();
            if (grams.length < 2) {
                throw own.get(0).problem(WATER, "a standard deviation needs at least two fillings");
            }
            measuredFillSd.put(key(flask), Summary.of(grams).sd());
        });
    }

    private static Row tidied(Row given, Sheet.Content content) {
        Kind kind = given.isEmpty(KIND) && given.source().equals(content.typedSource()) ? Kind.FLASK : kind(given);
        Row row = Cells.with(given, KIND, new Entry.Text(kind.toString()));
        row = Cells.converted(row, VOLUME, content.unit(given, VOLUME), "mL");
        for (Field field : List.of(TOLERANCE, Cells.U, Cells.EXPANDED, FILL_SD)) {
            row = Cells.absolute(row, field, content.unit(given, field), VOLUME, kind.unit);
        }
        return row;
    }

    private static Kind kind(Row row) {
        String text = key(row.text(KIND)).replaceFirst("pipet$", "pipette");
        return Arrays.stream(Kind.values())
                .filter(kind -> text.endsWith(kind.toString()))
                .findFirst()
                .orElseThrow(() -> row.problem(KIND, "'" + row.text(KIND) + "' is not balance, flask or pipette"));
    }

    private static Device device(Row row) {
        Kind kind = kind(row);
        double volume = kind == Kind.BALANCE ? Double.NaN : Cells.positive(row, VOLUME);
        OptionalDouble certified = Cells.standardUncertainty(row);
        OptionalDouble fillSd =
                row.isEmpty(FILL_SD) ? OptionalDouble.empty() : OptionalDouble.of(Cells.notNegative(row, FILL_SD));
        if (certified.isPresent() != row.isEmpty(TOLERANCE)) {
            throw row.problem(
                    TOLERANCE, "'" + row.text(NAME) + "' needs exactly one of tolerance, u, or expanded with k");
        } else if (kind == Kind.BALANCE && fillSd.isPresent()) {
            throw row.problem(FILL_SD, "a balance is not filled; its tolerance or u covers its scatter");
        }
        return certified.isPresent()
                ? new Device(row.text(NAME), kind, volume, certified.getAsDouble(), Shape.NORMAL, fillSd)
                : Device.withTolerance(row.text(NAME), kind, volume, Cells.notNegative(row, TOLERANCE), fillSd);
    }

    private static String key(String name) {
        return Labels.folded(name);
    }
}
