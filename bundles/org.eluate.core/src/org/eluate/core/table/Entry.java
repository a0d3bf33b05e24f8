package org.eluate.core.table;

import java.time.LocalDateTime;

/** One cell of a table that was read, understood as its {@link Field} asks. */
public sealed interface Entry {
    /** An empty or absent cell. */
    Entry EMPTY = new Text("");

    /** The cell as it was written, without surrounding spaces. */
    String text();

    /** A number; for a time, in minutes. */
    record Numeric(String text, double value) implements Entry {}

    /** A date, at midnight if no time of day was given. */
    record Dated(String text, LocalDateTime value) implements Entry {}

    /** A measurement without a value, such as {@code <LOQ}, {@code <0.05} or {@code n.d.}. */
    record Censored(String text) implements Entry {}

    /** Text, or an empty cell. */
    record Text(String text) implements Entry {}
}
