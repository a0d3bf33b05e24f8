package org.eluate.analysis.uncertainty.internal.studies;

import java.util.List;
import org.eluate.analysis.uncertainty.internal.input.Cells;
import org.eluate.analysis.uncertainty.internal.propagation.Term;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Check;
import org.eluate.core.result.Rounding;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.Distribution;
import org.eluate.stats.Summary;

/** The recovery Rm of a certified reference material. */
public record Recovery(Summary found, double certified, double uCertified) {
    private static final Field CERTIFIED =
            Field.number("certified", "Certified value").alsoCalled("certified value", "reference");

    public static final Input RESULTS = Input.table(
                    "reference-material",
                    "Results on a reference material",
                    Subject.VALUE.withReplicates(),
                    CERTIFIED,
                    Cells.U,
                    Cells.EXPANDED,
                    Cells.K,
                    Subject.COMPONENT)
            .optional();

    /** The certificate may stand in the first row alone, or in every row. */
    static Recovery of(DataTable table, List<Row> rows) {
        Recovery recovery = stated(table, rows.get(0), Summary.of(Cells.numbers(rows, Subject.VALUE)));
        for (Row row : rows) {
            if (!row.isEmpty(CERTIFIED) && row.number(CERTIFIED) != rows.get(0).number(CERTIFIED)) {
                throw row.problem(CERTIFIED, "the results must all be on one reference material");
            }
        }
        return recovery;
    }

    private static Recovery stated(DataTable table, Row given, Summary found) {
        String unit = table.unit(CERTIFIED).isEmpty() ? table.unit(Subject.VALUE) : table.unit(CERTIFIED);
        Row row = Cells.absolute(given, Cells.U, Cells.unit(table, Cells.U), CERTIFIED, unit);
        row = Cells.absolute(row, Cells.EXPANDED, Cells.unit(table, Cells.EXPANDED), CERTIFIED, unit);
        double relative = Cells.standardUncertainty(row)
                        .orElseThrow(() -> given.problem(Cells.U, "the certified value needs u, or expanded with k"))
                / Cells.positive(row, CERTIFIED);
        double certified =
                Cells.converted(row, CERTIFIED, unit, table.unit(Subject.VALUE)).number(CERTIFIED);
        return new Recovery(found, certified, relative * certified);
    }

    double ratio() {
        return found.mean() / certified;
    }

    /** u(Rm) / Rm. */
    Term relative() {
        return Term.combined(
                "Recovery",
                List.of(
                        new Term("", found.standardError() / found.mean(), found.dof()),
                        new Term("", uCertified / certified, Double.POSITIVE_INFINITY)));
    }

    double u() {
        return ratio() * relative().u();
    }

    Check check() {
        Rounding print = Rounding.DEFAULT;
        return Check.atMost(
                "recovery",
                "Difference of the recovery from 1",
                Math.abs(1 - ratio()) / u(),
                Distribution.t(relative().dof()).critical(0.025),
                "",
                "Rm = " + print.format(found.mean()) + " / " + print.format(certified) + " = " + print.format(ratio())
                        + "\nu(Rm) = Rm √(" + print.format(found.sd()) + "² / (" + found.count() + " × "
                        + print.format(found.mean())
                        + "²) + (" + print.format(uCertified) + " / " + print.format(certified) + ")²) = "
                        + print.format(u())
                        + "\nt = |1 − Rm| / u(Rm), two-sided at 5 %");
    }
}
