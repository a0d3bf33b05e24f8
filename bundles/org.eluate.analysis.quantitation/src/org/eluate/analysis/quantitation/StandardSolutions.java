package org.eluate.analysis.quantitation;

import static org.eluate.core.result.Phrases.num;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.internal.Step;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Link;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Table;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.Labels;

/** The real concentrations of the standards and their uncertainties, from the job that describes their preparation. */
public final class StandardSolutions {
    /** The optional input that names that job. */
    public static final Input INPUT =
            Input.other("standards", "Prepared standards (a job)").optional();

    private static final String TABLE = "standards";

    /**
     * A prepared standard.
     *
     * @param relativeUncertainty its standard uncertainty as a fraction of its concentration
     */
    public record Solution(double concentration, double relativeUncertainty, List<Link> links) {}

    private final Optional<Step> step;
    private final Map<String, Integer> rows = new LinkedHashMap<>();

    /** Runs the job of {@link #INPUT}, if there is one. */
    public StandardSolutions(Context context) {
        step = Step.run(context, INPUT, TABLE, "name", "concentration", "u", "unit");
        step.map(Step::table)
                .ifPresent(table -> IntStream.range(0, table.rows().size())
                        .forEach(row -> rows.put(Labels.folded(table.text(row, "name")), row)));
    }

    /** What the analyst must know of that job. */
    public List<String> warnings() {
        return step.map(Step::warnings).orElse(List.of());
    }

    /**
     * The standard of this name; without a job, or for a blank, the nominal concentration.
     *
     * @param nominal as the table gives it, or NaN
     * @throws InputException if neither gives a concentration, or the two are far apart
     */
    public Solution find(String name, double nominal, String unit) {
        if (step.isEmpty() || nominal == 0) {
            if (Double.isNaN(nominal)) {
                throw new InputException("a standard needs its concentration");
            }
            return new Solution(nominal, 0, List.of());
        }
        Table table = step.get().table();
        int row = rows.getOrDefault(Labels.folded(name), -1);
        if (row < 0) {
            throw new InputException(step.get().name() + " has no solution named '" + name
                    + "'; name the standard in the column 'sample' as one of "
                    + Phrases.some(rows.keySet()));
        }
        double real = Amounts.convert(table.number(row, "concentration"), table.text(row, "unit"), unit);
        // A factor of two is a wrong name or unit, never the tolerance of a flask.
        if (!(real > 0) || real > 2 * nominal || real < nominal / 2) {
            throw new InputException("'" + name + "' is " + num(real, unit) + " in "
                    + step.get().name() + ", but " + num(nominal, unit) + " here");
        }
        double relative = table.number(row, "u") / table.number(row, "concentration");
        return new Solution(
                real, Double.isNaN(relative) ? 0 : relative, List.of(step.get().link("Show its preparation", row)));
    }

    /** The unit of the standard of this name, or an empty string. */
    public String unit(String name) {
        int row = rows.getOrDefault(Labels.folded(name), -1);
        return row < 0 ? "" : step.orElseThrow().table().text(row, "unit");
    }
}
