package org.eluate.core.result;

/**
 * One named figure or word of a result.
 *
 * @param key its stable name in JSON, in {@code snake_case}
 * @param unit its unit, or an empty string
 */
public record Value(String key, String label, Cell cell, String unit, Rounding rounding) implements Part {
    /** The value as a report prints it, without its unit. */
    public String text() {
        return cell.text(rounding);
    }

    @Override
    public Value prefixed(String prefix) {
        return new Value(prefix + key, label, cell, unit, rounding);
    }
}
