package org.eluate.analysis.validation.internal.worksheet;

import org.eluate.core.plot.RowRef;
import org.eluate.core.table.Row;

/**
 * One measurement.
 *
 * @param index its place in the result's table of data
 * @param group its matrix, day or the like; empty if it has none
 * @param entered the number in its cell, which no setting changes
 * @param value in the unit of the data; NaN if its cell holds no number
 */
public record Reading(int index, Row row, String group, double entered, double value) {
    public RowRef ref() {
        return new RowRef(Data.TABLE, index);
    }
}
