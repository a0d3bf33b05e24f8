package org.eluate.analysis.peaks;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/**
 * An instruction of a method for a stretch of the run. It acts on the peaks whose apex lies in that stretch.
 *
 * @param toMin infinite for an event that lasts to the end of the run
 * @param value NaN for a type that takes none
 */
public record TimedEvent(Type type, double fromMin, double toMin, double value) {

    /** What an event does. */
    public enum Type {
        /** Reports no peaks. */
        INHIBIT("Inhibit", false),
        /** Reports no peaks under an area. */
        MIN_AREA("Minimum area", true),
        /** Reports no peaks under a height. */
        MIN_HEIGHT("Minimum height", true),
        /** Sets the width at half height of the narrowest peaks, in minutes. */
        PEAK_WIDTH("Peak width", true),
        /** Sets the slope that a peak must reach and at which it ends, in signal per minute. */
        SLOPE_THRESHOLD("Slope threshold", true),
        /** Draws the baseline through every valley. */
        VALLEY_TO_VALLEY("Valley to valley", false),
        /** Holds the baseline level, at its height where the event starts. */
        BASELINE_HOLD("Baseline hold", false),
        /** Skims each peak off its taller neighbour. */
        TANGENT_SKIM("Tangent skim", false),
        /** Integrates every dip, however slight. */
        NEGATIVE_PEAKS("Negative peaks", false),
        /** Divides the peak at the event's start by a drop. */
        SPLIT("Forced split", false);

        private final String label;
        private final boolean takesValue;

        Type(String label, boolean takesValue) {
            this.label = label;
            this.takesValue = takesValue;
        }

        /** Its name for people. */
        public String label() {
            return label;
        }

        /** Whether it needs a number. */
        public boolean takesValue() {
            return takesValue;
        }
    }

    private static final Setting<Type> TYPE = Setting.choice("type", "Event", Type.INHIBIT);
    private static final Setting<OptionalDouble> FROM =
            Setting.optionalNumber("from", "From").unit("min");
    private static final Setting<OptionalDouble> TO =
            Setting.optionalNumber("to", "To").unit("min");
    private static final Setting<OptionalDouble> VALUE =
            Setting.optionalNumber("value", "Value").atLeast(0);

    /** The events of a method. */
    public static final Setting<List<Settings>> SETTING = Setting.rows("event", "Timed events", TYPE, FROM, TO, VALUE)
            .help("An instruction for a stretch of the run; an empty time stands for its start or its end.")
            .in("Integration");

    /**
     * The events of a method, in its order.
     *
     * @throws InputException if one is incomplete
     */
    public static List<TimedEvent> all(Settings settings) {
        return settings.get(SETTING).stream().map(TimedEvent::of).toList();
    }

    /** The value that holds at each time: that of the last event of a type that covers the time, else a default. */
    public static DoubleUnaryOperator schedule(List<TimedEvent> events, Type type, double otherwise) {
        TimedEvent[] own = events.stream().filter(event -> event.type == type).toArray(TimedEvent[]::new);
        return minutes -> {
            double value = otherwise;
            for (TimedEvent event : own) {
                value = event.covers(minutes) ? event.value : value;
            }
            return value;
        };
    }

    private static TimedEvent of(Settings row) {
        Type type = row.get(TYPE);
        double from = row.get(FROM).orElse(Double.NEGATIVE_INFINITY);
        double to = row.get(TO).orElse(Double.POSITIVE_INFINITY);
        if (to < from) {
            throw new InputException("event '" + row + "' ends before it starts");
        } else if (type.takesValue && row.get(VALUE).isEmpty()) {
            throw new InputException("event '" + row + "' needs a value");
        } else if (type == Type.SPLIT && row.get(FROM).isEmpty()) {
            throw new InputException("event '" + row + "' needs the time of the split as 'from'");
        }
        return new TimedEvent(type, from, to, row.get(VALUE).orElse(Double.NaN));
    }

    /** Whether a time lies in its stretch. */
    public boolean covers(double minutes) {
        return minutes >= fromMin && minutes <= toMin;
    }

    /** This event as a row of {@link #SETTING}. */
    public Settings toRow() {
        return Settings.DEFAULTS
                .with(TYPE, type)
                .with(FROM, given(fromMin))
                .with(TO, given(toMin))
                .with(VALUE, given(value));
    }

    private static OptionalDouble given(double number) {
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
}
