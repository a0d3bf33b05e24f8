package org.eluate.analysis.uncertainty.internal.solutions;

import java.util.Locale;
import java.util.OptionalDouble;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.propagation.Shape;

/**
 * A balance, a flask or a pipette. Figures are in mg for a balance and in mL for the others.
 *
 * @param volume NaN for a balance
 * @param u the standard uncertainty of its calibration
 * @param fillSd the scatter of filling it, if that is known
 */
record Device(String name, Kind kind, double volume, double u, Shape shape, OptionalDouble fillSd) {
    enum Kind {
        BALANCE("mg", Shape.RECTANGULAR),
        FLASK("mL", Shape.TRIANGULAR),
        PIPETTE("mL", Shape.TRIANGULAR);

        final String unit;
        final Shape withinTolerance;

        Kind(String unit, Shape withinTolerance) {
            this.unit = unit;
            this.withinTolerance = withinTolerance;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Device withTolerance(String name, Kind kind, double volume, double tolerance, OptionalDouble fillSd) {
        return new Device(
                name, kind, volume, tolerance / kind.withinTolerance.halfWidth(), kind.withinTolerance, fillSd);
    }

    /** An input that carries the uncertainty of the calibration. */
    InputQuantity calibration(String inputName, double value) {
        String basis = shape == Shape.NORMAL ? "type B, certificate" : "type B, limits";
        return new InputQuantity(inputName, value, u, shape, Double.POSITIVE_INFINITY, kind.unit, basis, "");
    }
}
