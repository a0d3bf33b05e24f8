package org.eluate.analysis.quantitation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.analysis.quantitation.internal.Quantifier;
import org.eluate.analysis.quantitation.internal.SequenceSettings;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** A table with a row for each injection and analyte, and its quantitation from the raw files. */
public final class Sequence {
    /** The id of the general analysis of a sequence. */
    public static final String ANALYSIS = "quantify";

    /** The key of the input. */
    public static final String INPUT = "sequence";

    /** The run, named from the folder of the sequence. */
    public static final Field FILE =
            Field.text("file", "File").alsoCalled("filename", "data file").optional();

    /** The {@link Role}. */
    public static final Field ROLE = Field.text("role", "Role").alsoCalled("type", "sample type");

    /** The name that the replicates of a sample share, or that of a prepared standard. */
    public static final Field SAMPLE =
            Field.group("sample", "Sample").alsoCalled("sample name").optional();

    /** The analyte; empty for all of them. */
    public static final Field ANALYTE =
            Field.group("analyte", "Analyte").alsoCalled("compound").optional();

    /** The known concentration. */
    public static final Field CONCENTRATION =
            Field.number("concentration", "Concentration").optional();

    /** The unit of that concentration. */
    public static final Field UNIT = Field.text("unit", "Unit").optional();

    /** The expected retention time. */
    public static final Field TIME = Field.minutes("rt_min", "Retention time").optional();

    /** The test portion, in g unless its header says otherwise. */
    public static final Field MASS = Field.number("mass", "Mass")
            .alsoCalled("mass_g", "portion", "portion_g", "sample mass", "weight")
            .optional();

    /** The volume of the extract, in mL unless its header says otherwise. */
    public static final Field VOLUME = Field.number("volume", "Volume")
            .alsoCalled("volume_ml", "final volume", "final_volume_ml")
            .optional();

    /** The dilution factor. */
    public static final Field DILUTION =
            Field.number("dilution", "Dilution").alsoCalled("dilution factor").optional();

    /** The channel of the run, from 1. */
    public static final Field CHANNEL = Field.number("channel", "Channel").optional();

    /** The expected time in the second dimension, in seconds. */
    public static final Field SECOND_TIME =
            Field.number("rt2_s", "Second time").alsoCalled("rt2").optional();

    /** A response measured elsewhere, for a row without a file. */
    public static final Field RESPONSE =
            Field.number("response", "Response").alsoCalled("area").optional();

    /** The edits of a sequence. */
    public static final List<EditAction> EDIT_ACTIONS = Stream.concat(
                    Stream.of(Exclusions.EXCLUDE, BatchSettings.ACCEPT), Integrator.EDIT_ACTIONS.stream())
            .toList();

    private static final List<Field> FIELDS = List.of(
            FILE,
            ROLE,
            SAMPLE,
            ANALYTE,
            CONCENTRATION,
            UNIT,
            TIME,
            MASS,
            VOLUME,
            DILUTION,
            CHANNEL,
            SECOND_TIME,
            RESPONSE);

    private Sequence() {}

    /** The inputs of an analysis of a sequence: first the table, with any further columns, then those of the chain. */
    public static List<Input> inputs(Field... more) {
        Field[] fields = Stream.concat(FIELDS.stream(), Stream.of(more)).toArray(Field[]::new);
        return List.of(
                Input.table(INPUT, "The sequence of injections", fields).each(),
                BatchSettings.UNCERTAINTY,
                StandardSolutions.INPUT,
                BatchSettings.HISTORY);
    }

    /** The settings of an analysis of a sequence. */
    public static List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> all = new ArrayList<>(CalibrationSettings.ALL);
        all.addAll(SequenceSettings.OF_MODE);
        all.addAll(List.of(SequenceSettings.BLANK_LIMIT, SequenceSettings.REPLICATE_RSD));
        all.addAll(BatchSettings.ALL);
        all.addAll(Integrator.settings(installed));
        return all;
    }

    /**
     * The portion that a row's mass, volume and dilution describe.
     *
     * @throws InputException if it has a mass and no volume
     */
    public static Portion portion(DataTable table, Row row) {
        OptionalDouble mass = Amounts.positive(table, row, MASS, "g");
        OptionalDouble volume = mass.isEmpty() ? mass : Amounts.positive(table, row, VOLUME, "mL");
        if (mass.isPresent() && volume.isEmpty()) {
            throw row.problem(VOLUME, "a test portion needs the volume of its extract");
        }
        return new Portion(
                mass.orElse(Double.NaN),
                volume.orElse(Double.NaN),
                Amounts.positive(table, row, DILUTION, "").orElse(1));
    }

    /**
     * Measures every run on all cores, calibrates, and reads every sample. A run that cannot be used is reported as a
     * failure, and the rest go on.
     *
     * @param table the first of {@link #inputs}
     * @param portions gives the portion of a row, such as {@link #portion}
     */
    public static Batch quantify(Context context, Input table, BiFunction<DataTable, Row, Portion> portions) {
        return new Quantifier(context, table, portions).batch();
    }
}
