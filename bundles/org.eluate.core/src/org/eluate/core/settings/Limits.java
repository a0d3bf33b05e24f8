package org.eluate.core.settings;

import java.util.StringJoiner;
import org.eluate.core.InputException;

record Limits(double low, boolean lowAllowed, double high, boolean highAllowed) {
    static final Limits NONE = new Limits(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);

    void check(double value) {
        if (value < low || value > high || value == low && !lowAllowed || value == high && !highAllowed) {
            throw new InputException("it must be " + this + ", not " + Literals.text(value));
        }
    }

    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" and ");
        if (Double.isFinite(low)) {
            words.add((lowAllowed ? "at least " : "above ") + Literals.text(low));
        }
        if (Double.isFinite(high)) {
            words.add((highAllowed ? "at most " : "below ") + Literals.text(high));
        }
        return words.toString();
    }
}
