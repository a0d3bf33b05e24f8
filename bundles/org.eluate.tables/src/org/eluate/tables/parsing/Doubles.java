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
            reserve(size);
        }
        values[size++] = value;
    }

    /** Makes room for about so many more. */
    void reserve(int more) {
        if (more > values.length - size) {
            values = Arrays.copyOf(values, (int) Math.min((long) size + more, ReadLimits.MOST_VALUES));
        }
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
