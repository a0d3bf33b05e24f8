package org.eluate.analysis.uncertainty.internal.propagation;

import org.eluate.stats.Summary;

/**
 * An input of a model.
 *
 * @param u its standard uncertainty
 * @param dof the degrees of freedom of u, which may be infinite
 * @param basis how u was evaluated, for the budget
 * @param group its branch of the cause-and-effect diagram, or an empty string
 */
public record InputQuantity(
        String name, double value, double u, Shape shape, double dof, String unit, String basis, String group) {

    /** An input with a stated standard uncertainty. */
    public static InputQuantity normal(String name, double value, double u) {
        return new InputQuantity(name, value, u, Shape.NORMAL, Double.POSITIVE_INFINITY, "", "stated u", "");
    }

    /** A type B input between limits. */
    public static InputQuantity within(String name, double value, double halfWidth, Shape shape) {
        return new InputQuantity(
                name, value, halfWidth / shape.halfWidth(), shape, Double.POSITIVE_INFINITY, "", "type B, limits", "");
    }

    /** A type A input: the mean of at least two readings. */
    public static InputQuantity meanOf(String name, double[] readings) {
        Summary sample = Summary.of(readings);
        int n = sample.count();
        return new InputQuantity(
                name, sample.mean(), sample.standardError(), Shape.NORMAL, n - 1, "", "type A, n = " + n, "");
    }

    public InputQuantity described(String newUnit, String newGroup) {
        return new InputQuantity(name, value, u, shape, dof, newUnit, basis, newGroup);
    }

    public InputQuantity withDof(double newDof) {
        return new InputQuantity(name, value, u, shape, newDof, unit, basis, group);
    }

    /** Whether Monte Carlo draws it from Student's t, scaled by u, as JCGM 101 does when u is itself an estimate. */
    public boolean isStudent() {
        return shape == Shape.NORMAL && Double.isFinite(dof) && u > 0;
    }
}
