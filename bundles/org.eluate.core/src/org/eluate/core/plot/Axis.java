package org.eluate.core.plot;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One axis of a {@link Plot}.
 *
 * @param min the value at its start, or NaN to fit the data
 * @param max the value at its end, or NaN to fit the data
 * @param ticks labelled places; if there are none, round ones are chosen
 */
public record Axis(String title, String unit, Kind kind, double min, double max, List<Tick> ticks) {
    /** How values are laid along an axis. */
    public enum Kind {
        /** Evenly. */
        LINEAR,
        /** By their logarithm. */
        LOGARITHMIC,
        /** Evenly, with no line, ticks or title, as for a diagram. */
        HIDDEN
    }

    /** A labelled place on an axis. */
    public record Tick(double position, String label) {}

    public Axis {
        ticks = List.copyOf(ticks);
    }

    /** A linear axis that fits the data. The unit may be empty. */
    public static Axis of(String title, String unit) {
        return new Axis(title, unit, Kind.LINEAR, Double.NaN, Double.NaN, List.of());
    }

    /** An axis of names, which stand at 0, 1, 2 and so on. */
    public static Axis categories(String title, List<String> names) {
        return of(title, "")
                .from(-0.6, names.size() - 0.4)
                .withTicks(IntStream.range(0, names.size())
                        .mapToObj(i -> new Tick(i, names.get(i)))
                        .toList());
    }

    /** This axis with fixed ends; NaN leaves an end to the data. */
    public Axis from(double start, double end) {
        return new Axis(title, unit, kind, start, end, ticks);
    }

    /** This axis of another kind. */
    public Axis as(Kind newKind) {
        return new Axis(title, unit, newKind, min, max, ticks);
    }

    /** This axis with its own ticks. */
    public Axis withTicks(List<Tick> own) {
        return new Axis(title, unit, kind, min, max, own);
    }

    /** The title with the unit in brackets. */
    public String heading() {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }
}
