package org.eluate.analysis.quantitation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;
import org.eluate.core.result.Column;
import org.eluate.core.result.Link;
import org.eluate.core.table.Amounts;

/**
 * A reading on its way to becoming a result.
 *
 * @param expected the known value of a check or a control sample, in the same unit; else NaN
 * @param notes what its reader should know
 * @param faults why it must be held, whatever the rest of the batch shows
 * @param details further cells of its row, by the key of a column given to {@link Batch#column}
 */
public record Determination(
        Sample sample,
        Reading reading,
        String unit,
        double expected,
        List<String> notes,
        List<String> faults,
        Map<String, Object> details,
        List<Link> links) {
    public Determination {
        notes = List.copyOf(notes);
        faults = List.copyOf(faults);
        details = Map.copyOf(details);
        links = List.copyOf(links);
    }

    /** A determination with nothing but its reading. */
    public static Determination of(Sample sample, Reading reading, String unit) {
        return new Determination(sample, reading, unit, Double.NaN, List.of(), List.of(), Map.of(), List.of());
    }

    /** With another reading. */
    public Determination withReading(Reading other) {
        return new Determination(sample, other, unit, expected, notes, faults, details, links);
    }

    /** With the value that it should have. */
    public Determination expecting(double value) {
        return new Determination(sample, reading, unit, value, notes, faults, details, links);
    }

    /**
     * In another unit.
     *
     * @throws InputException if the units measure different things
     */
    public Determination in(String otherUnit) {
        double factor = Amounts.convert(1, unit, otherUnit);
        return new Determination(
                sample, reading.times(factor), otherUnit, expected * factor, notes, faults, details, links);
    }

    /** With more notes. */
    public Determination noting(List<String> more) {
        return new Determination(sample, reading, unit, expected, joined(notes, more), faults, details, links);
    }

    /** With more reasons to be held. */
    public Determination faulted(List<String> more) {
        return new Determination(sample, reading, unit, expected, notes, joined(faults, more), details, links);
    }

    /** With one more cell. */
    public Determination with(Column column, Object content) {
        Map<String, Object> more = new HashMap<>(details);
        more.put(column.key(), content);
        return new Determination(sample, reading, unit, expected, notes, faults, more, links);
    }

    /** With more steps back along the chain. */
    public Determination linked(List<Link> more) {
        return new Determination(sample, reading, unit, expected, notes, faults, details, joined(links, more));
    }

    /** The found value as a percentage of the expected one; NaN if either is missing. */
    public double recoveryPercent() {
        return expected > 0 ? 100 * reading.value() / expected : Double.NaN;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
