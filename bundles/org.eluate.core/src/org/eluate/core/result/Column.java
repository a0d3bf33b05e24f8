package org.eluate.core.result;

/**
 * A column of a {@link Table}.
 *
 * @param key its stable name in JSON, in {@code snake_case}
 * @param unit its unit, or an empty string
 * @param uncertaintyKey the column that holds this one's uncertainty and so decides its rounding, or an empty string
 * @param detail whether it is left out where room is short, as on a terminal or a printed page; JSON, spreadsheets
 *     and the workbench have every column
 */
public record Column(String key, String label, String unit, Rounding rounding, String uncertaintyKey, boolean detail) {
    /** A column without a unit. */
    public static Column of(String key, String label) {
        return of(key, label, "");
    }

    /** A column with a unit. */
    public static Column of(String key, String label, String unit) {
        return new Column(key, label, unit, Rounding.DEFAULT, "", false);
    }

    /** This column, printed with another rounding. */
    public Column rounded(Rounding newRounding) {
        return new Column(key, label, unit, newRounding, uncertaintyKey, detail);
    }

    /** This column, each value rounded to match its uncertainty in another column. */
    public Column matching(String otherKey) {
        return new Column(key, label, unit, rounding, otherKey, detail);
    }

    /** This column, left out where room is short. */
    public Column asDetail() {
        return new Column(key, label, unit, rounding, uncertaintyKey, true);
    }

    /** The label with the unit in brackets. */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** This column if it has something to show, else {@link #asDetail()}. */
    public Column shownIf(boolean filled) {
        return filled ? this : asDetail();
    }
}
