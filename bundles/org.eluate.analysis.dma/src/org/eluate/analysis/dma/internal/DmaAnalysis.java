package org.eluate.analysis.dma.internal;

import java.util.List;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.BatchSettings;
import org.eluate.analysis.quantitation.Exclusions;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.StandardSolutions;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.DataTable;

/** From the absorbances of a direct mercury analyser to µg/kg. */
public final class DmaAnalysis implements Analysis {
    private static final Input READINGS =
            Boat.table("readings", "The readings, in the order of burning").each();
    private static final Input CALIBRATION =
            Boat.table("calibration", "The standards of a stored curve").optional();

    @Override
    public List<Input> inputs() {
        return List.of(
                READINGS, CALIBRATION, BatchSettings.UNCERTAINTY, StandardSolutions.INPUT, BatchSettings.HISTORY);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return DmaSettings.all();
    }

    @Override
    public List<EditAction> editActions() {
        return List.of(Exclusions.EXCLUDE, BatchSettings.ACCEPT);
    }

    @Override
    public Result run(Context context) {
        Exclusions exclusions = new Exclusions(context.job());
        boolean stored = context.optionalFile(CALIBRATION).isPresent();
        DataTable table = context.readTable(READINGS);
        if (!stored && !table.has(Boat.KNOWN)) {
            throw table.problem(
                    "there are no standards: give a stored calibration, or rows with the role 'standard' and a concentration");
        }
        List<Boat> boats = Boat.read(table, stored ? Role.UNKNOWN : Role.STANDARD, Exclusions.ROW, exclusions);
        List<Boat> standards = standards(boats);
        if (stored) {
            if (!standards.isEmpty()) {
                throw standards
                        .get(0)
                        .row()
                        .problem(Boat.ROLE, "with a stored calibration, a standard among the readings is a 'check'");
            }
            standards = standards(
                    Boat.read(context.readTable(CALIBRATION), Role.STANDARD, Exclusions.STANDARD, exclusions));
        }
        if (standards.isEmpty()) {
            throw new InputException(
                    context.file(stored ? CALIBRATION : READINGS).toString(), "", "no row has the role 'standard'");
        }
        Batch batch = new Batch(context);
        if (!stored && !table.has(Boat.ROLE)) {
            batch.warn("With no column 'role' and no stored calibration, every row is taken to be a standard.");
        }
        exclusions.warnings().forEach(batch::warn);
        new Readings(context.settings(), batch, CellCurve.fit(context, batch, standards)).determine(boats);
        return batch.finish(
                Result.builder("Mercury in " + context.file(READINGS).getFileName()));
    }

    private static List<Boat> standards(List<Boat> boats) {
        return boats.stream()
                .filter(boat -> boat.sample().role() == Role.STANDARD)
                .toList();
    }
}
