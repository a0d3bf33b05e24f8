package org.eluate.analysis.uncertainty.internal.model;

/** What fills one slot of a {@link Model}, after the slots of its inputs. */
sealed interface Step {
    record Constant(double value) implements Step {}

    /** An operation on earlier slots. One with a single argument names that slot twice. */
    record Calculation(Operation operation, int first, int second, Token source) implements Step {}
}
