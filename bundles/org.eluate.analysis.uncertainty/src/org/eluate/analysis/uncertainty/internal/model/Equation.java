package org.eluate.analysis.uncertainty.internal.model;

import java.util.List;

/**
 * One line of a {@link Model}, which defines an output.
 *
 * @param slot where an evaluation leaves its value
 * @param uses the inputs and earlier outputs that the line names
 */
public record Equation(String name, String unit, String text, int slot, List<String> uses) {
    public Equation in(String newUnit) {
        return new Equation(name, newUnit, text, slot, uses);
    }
}
