package org.eluate.analysis.quantitation.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.quantitation.Portion;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.core.InputException;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/**
 * One analyte in one injection of a sequence. A number that the row does not give is NaN.
 *
 * @param unit of the concentration
 * @param channel 0 if the row names none
 *
 */
record Injection(
        Row row, Sample sample, Optional<Path> file, double concentration, String unit, int channel, Portion portion) {
    String analyte() {
        return sample.analyte();
    }

    Role role() {
        return sample.role();
    }

    /** The same for every analyte of an injection. */
    List<Object> vial() {
        return vialOf(row);
    }

    static List<Object> vialOf(Row row) {
        String name = row.isEmpty(Sequence.FILE) ? row.text(Sequence.SAMPLE) : row.text(Sequence.FILE);
        return List.of(name.isEmpty() ? row.ordinal() : name, Role.of(row, Sequence.ROLE));
    }

    double own(Field field) {
        return row.optionalNumber(field).orElse(Double.NaN);
    }

    InputException placed(InputException problem) {
        return problem.at(row.place()).in(row.source());
    }
}
