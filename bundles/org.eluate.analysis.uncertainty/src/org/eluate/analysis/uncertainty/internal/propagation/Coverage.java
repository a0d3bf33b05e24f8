package org.eluate.analysis.uncertainty.internal.propagation;

import java.util.OptionalDouble;
import org.eluate.stats.Distribution;

/** How a standard uncertainty is expanded: by Student's t for a probability, unless a factor is fixed. */
public record Coverage(double probability, OptionalDouble fixedFactor) {
    public double factor(double dof) {
        return fixedFactor.orElseGet(() -> student(dof));
    }

    /** The two-sided quantile of Student's t, at degrees of freedom that may be fractional or infinite. */
    public double student(double dof) {
        return Distribution.t(dof).critical((1 - probability) / 2);
    }
}
