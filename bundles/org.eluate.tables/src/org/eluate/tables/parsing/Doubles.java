package org.eluate.tables.parsing;

import java.util.Arrays;

/** A growing list of numbers, held to {@link ReadLimits#MOST_VALUES}. */
public final class Doubles {
    private double[] values = new double[64];
    private int size;

    /** Appends a number. */
    public void add(double value) {
        if (size == values.length) {
            ReadLimits.values(size + 1L);
            values = Arrays.copyOf(values, Math.min(size * 2, ReadLimits.MOST_VALUES));
        }
        values[size++] = value;
    }

    /** How many it holds. */
    public int size() {
        return size;
    }

    /** One of them. */
    public double get(int index) {
        return values[index];
    }

    /** A copy of all of them. */
    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
