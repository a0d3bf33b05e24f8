package org.eluate.analysis.simdist.internal.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** A calibration from whichever it is given as: a table, an n-paraffin run, or the job that corrects such a run. */
public record CalibrationSource(Calibration calibration, List<String> warnings) {
    static final Field CARBON = Field.text("carbon_number", "Carbon number")
            .alsoCalled("carbon", "carbons", "component", "paraffin", "carbono", "cn");
    static final Field TIME =
            Field.minutes("retention_time_min", "Retention time").alsoCalled("rt_min", "rt", "time");

    private static final Field BOILING_POINT = Field.number("boiling_point_c", "Boiling point")
            .alsoCalled("bp", "temperature", "ponto de ebulição")
            .optional();
    private static final Field OTHERS = Field.others("Other columns", Field.Type.TEXT);

    private static final List<String> TABLE_ENDINGS = List.of("csv", "tsv", "txt", "dat", "xlsx", "xlsm");

    private static final int FEWEST_POINTS_OF_A_RUN = 200;

    public static CalibrationSource read(Path file, Context context) {
        try {
            return Probe.endingOf(file).equals(JobFile.JOB_ENDING)
                    ? fromJob(file, context)
                    : fromTableOrRun(file, context);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private static CalibrationSource fromJob(Path file, Context context) {
        Result result = context.run(context.readJob(file));
        Calibration calibration = result.attachment(Calibration.class)
                .orElseThrow(() -> new InputException("it is not a job of simdist-calibrate"));
        List<String> warnings = new ArrayList<>(result.warnings());
        for (Check check : result.parts(Check.class)) {
            if (check.verdict() == Verdict.FAIL) {
                warnings.add("The calibration fails a check of suitability. " + check.label() + ": "
                        + check.statisticText() + ".");
            }
        }
        return new CalibrationSource(calibration, warnings);
    }

    private static CalibrationSource fromTableOrRun(Path file, Context context) {
        if (isNamedAsRun(file, context)) {
            return fromRun(context.readSignal(file), context);
        }
        try {
            DataTable table = context.readTable(file, List.of(CARBON, TIME, BOILING_POINT, OTHERS));
            Calibration calibration = fromTable(table, context.settings());
            List<String> warnings = new ArrayList<>(calibration.warnings());
            if (!table.has(BOILING_POINT) && !table.others().isEmpty()) {
                warnings.add(
                        "No column of the calibration is called boiling_point_c, so the built-in boiling points are used.");
            }
            return new CalibrationSource(calibration, warnings);
        } catch (InputException asTable) {
            return fromRun(trace(file, context, asTable), context);
        }
    }

    // Trying an instrument's file as a table costs more than the whole distillation.
    private static boolean isNamedAsRun(Path file, Context context) {
        String ending = Probe.endingOf(file);
        return !TABLE_ENDINGS.contains(ending)
                && context.extensions().all(Format.class).stream().anyMatch(format -> Format.claims(format, ending));
    }

    private static CalibrationSource fromRun(Signal signal, Context context) {
        ParaffinRun run = new ParaffinRun(signal, context, List.of());
        List<String> warnings = new ArrayList<>(run.warnings());
        warnings.addAll(run.calibration().warnings());
        return new CalibrationSource(run.calibration(), warnings);
    }

    private static Signal trace(Path file, Context context, InputException asTable) {
        Signal signal;
        try {
            signal = context.readSignal(file);
        } catch (InputException asRun) {
            throw TABLE_ENDINGS.contains(Probe.endingOf(file)) ? asTable : asRun;
        }
        if (signal.size() < FEWEST_POINTS_OF_A_RUN) {
            throw asTable;
        }
        return signal;
    }

    private static Calibration fromTable(DataTable table, Settings settings) {
        List<Calibration.Paraffin> paraffins = new ArrayList<>();
        for (Row row : table.rows()) {
            int carbon = carbonOf(row);
            double celsius =
                    row.isEmpty(BOILING_POINT) ? BoilingPoints.of(carbon, settings) : row.number(BOILING_POINT);
            paraffins.add(new Calibration.Paraffin(carbon, row.number(TIME), celsius));
        }
        return new Calibration(paraffins);
    }

    static int carbonOf(Row row) {
        try {
            SortedSet<Integer> carbons = Mixture.parse(row.text(CARBON).replaceFirst(",0*$", ""));
            if (carbons.size() == 1) {
                return carbons.first();
            }
        } catch (InputException e) {
            // Said below, with the place.
        }
        throw row.problem(CARBON, "'" + row.text(CARBON) + "' is not a carbon number");
    }
}
