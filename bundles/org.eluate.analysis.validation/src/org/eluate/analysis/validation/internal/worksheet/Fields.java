package org.eluate.analysis.validation.internal.worksheet;

import org.eluate.core.table.Field;

/** The columns that several characteristics share. */
public final class Fields {
    public static final Field VALUE = Field.number("value", "Value")
            .alsoCalled("measurement", "found", "temperature_c")
            .withReplicates();
    public static final Field CONCENTRATION =
            Field.number("concentration", "Concentration").alsoCalled("x");
    public static final Field RESPONSE = Field.number("response", "Response")
            .alsoCalled("area", "absorbance", "y")
            .withReplicates();
    public static final Field MATRIX = Field.group("matrix", "Matrix").optional();
    public static final Field DATE = Field.date("date", "Date").optional();
    public static final Field UNIT = Field.text("unit", "Unit").optional();
    public static final Field ANALYTE = Field.group("analyte", "Analyte").optional();

    private Fields() {}
}
