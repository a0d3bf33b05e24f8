package org.eluate.analysis.uncertainty.internal.solutions;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A reagent or a solution. The model has an output of its name; for a solid that is its purity.
 *
 * @param preparation how it came about, in a few words
 * @param flask empty for a reagent
 */
record Solution(
        String name,
        String parent,
        String unit,
        boolean solid,
        String preparation,
        OptionalDouble nominal,
        Optional<Flask> flask) {
    /** A final volume and the standard uncertainties in it, in mL. */
    record Flask(double volume, double calibration, double filling, double temperature) {}

    /** The name of the output for what is put into a solution's flask: a mass in mg, or an aliquot in mL. */
    static String portionOf(String name) {
        return name + " portion";
    }

    /** The name of the output for a solution's final volume. */
    static String volumeOf(String name) {
        return name + " volume";
    }
}
