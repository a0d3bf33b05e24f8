package org.eluate.analysis.uncertainty.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The functions that an equation may call. */
public final class Functions {
    public static final List<String> NAMES = List.of(
            "sqrt", "exp", "ln", "log10", "abs", "pow", "sum", "mean", "min", "max", "sin", "cos", "tan", "asin",
            "acos", "atan", "sinh", "cosh", "tanh");

    private Functions() {}

    /** The operation that a function applies to its argument, or folds over its arguments. */
    static Optional<Operation> operation(String name) {
        return switch (name) {
            case "sum", "mean" -> Optional.of(Operation.ADD);
            case "pow" -> Optional.of(Operation.POWER);
            case "log" -> Optional.of(Operation.LN);
            default ->
                NAMES.contains(name) ? Optional.of(Operation.valueOf(name.toUpperCase(Locale.ROOT))) : Optional.empty();
        };
    }
}
