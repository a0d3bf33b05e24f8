package org.eluate.analysis.validation.internal.trueness;

import org.eluate.analysis.validation.internal.worksheet.Reading;

/** A result in a proficiency test against its assigned value; NaN for what the round does not give. */
record Score(Reading reading, double assigned, double sd, double uLab, double uAssigned, double allowed) {
    double bias() {
        return reading.value() - assigned;
    }

    double relative(double amount) {
        return 100 * amount / Math.abs(assigned);
    }

    double z() {
        return bias() / sd;
    }

    double en() {
        return bias() / Math.hypot(uLab, uAssigned);
    }

    int row() {
        return reading.row().ordinal();
    }
}
