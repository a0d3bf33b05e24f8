package org.eluate.format.andi.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eluate.tables.parsing.DecimalMark;

/** The numbers of a {@link Dataset} as they are meant: scaled, with NaN for placeholders, and exact where possible. */
record Variables(Dataset dataset) {
    /** ANDI stores 32-bit numbers. Where those lose digits, Eluate adds a 64-bit twin under this prefix. */
    static final String EXACT = "exact_";

    /** What ANDI writes for a number that is not known. */
    static final double UNKNOWN = -9999;

    private static final double NETCDF_FILL = 9.9e36;

    double[] array(String name) throws IOException {
        double[] values = dataset.numbers(name);
        double[] exact = dataset.numbers(EXACT + name);
        // Another program may have changed the standard variable and left its twin behind.
        if (exact.length > 0
                && exact.length == values.length
                && IntStream.range(0, exact.length)
                        .allMatch(i -> Float.compare((float) exact[i], (float) values[i]) == 0)) {
            return exact;
        }
        double scale = attribute(name, "scale_factor", 1);
        double offset = attribute(name, "add_offset", 0);
        double fill = attribute(name, "_FillValue", Double.NaN);
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] == fill || values[i] > NETCDF_FILL ? Double.NaN : values[i] * scale + offset;
        }
        return values;
    }

    /** As {@link #array}, with NaN for unknown entries and up to a length. */
    double[] column(String name, int length) throws IOException {
        double[] stored = array(name);
        double[] values = new double[length];
        Arrays.setAll(values, i -> i < stored.length && stored[i] != UNKNOWN ? stored[i] : Double.NaN);
        return values;
    }

    /** A single number, or NaN. A 32-bit 0.1 is read as the decimal 0.1, so that times do not drift. */
    double scalar(String name) throws IOException {
        double value = column(name, 1)[0];
        boolean single = (float) value == value && dataset.numbers(EXACT + name).length == 0;
        return single ? Double.parseDouble(Float.toString((float) value)) : value;
    }

    String global(String name) {
        return dataset.attributes().getOrDefault(name, "");
    }

    private double attribute(String variable, String name, double absent) {
        double value = DecimalMark.POINT.parse(dataset.attribute(variable, name));
        return Double.isNaN(value) || value == 0 && name.equals("scale_factor") ? absent : value;
    }
}
