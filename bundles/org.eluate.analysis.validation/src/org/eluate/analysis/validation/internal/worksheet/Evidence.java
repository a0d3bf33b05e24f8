package org.eluate.analysis.validation.internal.worksheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eluate.analysis.validation.internal.worksheet.Ranges.Range;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Result;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.Labels;

/** What one characteristic hands to another at full precision, so that no figure is typed twice. */
public record Evidence(List<Item<?>> items) {
    public sealed interface Finding {
        /** The levels for which it was found. */
        default Range range() {
            return Range.OPEN;
        }
    }

    /** @param betweenRuns whether it is intermediate precision, as opposed to repeatability */
    public record Precision(boolean betweenRuns, Range range, double cv, int dof, double relativeLimit)
            implements Finding {
        public static Optional<Precision> pooled(List<Item<Precision>> items) {
            return items.stream().map(Item::finding).reduce(Precision::plus);
        }

        private Precision plus(Precision other) {
            return new Precision(
                    betweenRuns,
                    range,
                    pool(cv, other.cv, other),
                    dof + other.dof,
                    pool(relativeLimit, other.relativeLimit, other));
        }

        private double pool(double own, double others, Precision other) {
            return Math.sqrt((dof * own * own + other.dof * others * others) / (dof + other.dof));
        }
    }

    /**
     * Results on a reference material; all but the counts are in percent.
     *
     * @param cvOfRuns the CV of the means of the runs
     * @param fromLimits whether the reference's uncertainty was derived from acceptance limits
     */
    public record Material(
            double bias, double cv, int count, double cvOfRuns, int runs, double uReference, boolean fromLimits)
            implements Finding {}

    /** One result in a proficiency test; all but the participants are in percent of the assigned value. */
    public record Round(int row, double bias, double robustSd, double participants, double uAssigned)
            implements Finding {}

    /**
     * A recovery experiment.
     *
     * @param measured what the instrument saw: the concentration of the extract, or the amount in the portion
     * @param overall the mean amount found in percent of the mean amount added
     */
    public record Spiking(
            List<Double> recoveries,
            double overall,
            double measured,
            String measuredUnit,
            boolean accepted,
            double uSolution,
            double uVolume)
            implements Finding {
        public double mean() {
            return recoveries.stream()
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .orElse(Double.NaN);
        }
    }

    public record Expanded(Range range, double percent) implements Finding {}

    /**
     * A finding with what it is about.
     *
     * @param name of its matrix, material or sample
     * @param level its concentration; NaN if unknown
     */
    public record Item<F extends Finding>(String analyte, String name, double level, String unit, F finding) {
        /** What takes its level to another unit. A missing unit is taken to be the same. */
        public double factorTo(String wanted) {
            return Amounts.factor(unit, wanted)
                    .orElseThrow(() -> new InputException(
                            Words.about("one job is in " + unit, name) + ", which cannot be converted to " + wanted));
        }

        public double levelIn(String wanted) {
            return Double.isNaN(level) ? level : level * factorTo(wanted);
        }
    }

    public Evidence {
        items = List.copyOf(items);
    }

    public static Evidence of(List<Result> results) {
        return new Evidence(results.stream()
                .flatMap(result -> result.attachment(Evidence.class).stream())
                .<Item<?>>flatMap(evidence -> evidence.items.stream())
                .distinct()
                .toList());
    }

    /** Runs some jobs for their evidence. */
    public static Evidence from(Context context, List<Path> jobs) {
        return of(jobs.stream().map(file -> resultOf(context, file)).toList());
    }

    public static Result resultOf(Context context, Path job) {
        try {
            Result result = context.run(context.readJob(job));
            if (result.attachment(Evidence.class).isEmpty()) {
                throw new InputException("it gives no figures of precision, bias or uncertainty");
            }
            return result;
        } catch (InputException e) {
            throw e.in(job.toString());
        }
    }

    public List<String> analytes() {
        Set<String> seen = new HashSet<>();
        List<String> named = items.stream()
                .map(Item::analyte)
                .filter(name -> !name.isEmpty() && seen.add(Labels.folded(name)))
                .toList();
        return named.isEmpty() ? List.of("") : named;
    }

    /** The unit of the precision data, or else the first that is given. */
    public String unit() {
        return Stream.<Item<?>>concat(precision(true).stream(), items.stream())
                .map(item -> item.unit)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The evidence for one analyte, with that which names none. */
    public Evidence about(String analyte) {
        return new Evidence(items.stream()
                .filter(item -> analyte.isEmpty() || item.analyte.isEmpty() || Labels.same(item.analyte, analyte))
                .toList());
    }

    public <F extends Finding> List<Item<F>> all(Class<F> kind) {
        List<Item<F>> found = new ArrayList<>();
        for (Item<?> item : items) {
            if (kind.isInstance(item.finding)) {
                F finding = Objects.requireNonNull(kind.cast(item.finding));
                found.add(new Item<>(item.analyte, item.name, item.level, item.unit, finding));
            }
        }
        return found;
    }

    public List<Item<Precision>> precision(boolean betweenRuns) {
        return all(Precision.class).stream()
                .filter(item -> item.finding.betweenRuns == betweenRuns)
                .toList();
    }
}
