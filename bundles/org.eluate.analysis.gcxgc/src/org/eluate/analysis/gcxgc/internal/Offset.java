package org.eluate.analysis.gcxgc.internal;

import org.eluate.analysis.gcxgc.Folded.Place;

/** The way from one place to another, in minutes along the first dimension and seconds along the second. */
record Offset(double first, double second) {
    static final Offset NONE = new Offset(0, 0);

    /** The shorter way, which may lead across the edge of the image. */
    static Offset between(Place from, Place to, double period) {
        double rise = to.rt2S() - from.rt2S();
        double turns = Math.rint(rise / period);
        return new Offset(to.rt1Min() - from.rt1Min() + turns * period / 60, rise - turns * period);
    }

    /** How a place moves when the phase grows. */
    static Offset ofPhase(double seconds) {
        return new Offset(seconds / 60, -seconds);
    }

    Place move(Place place) {
        return new Place(place.rt1Min() + first, place.rt2S() + second);
    }

    Offset times(double factor) {
        return new Offset(first * factor, second * factor);
    }

    Offset plus(Offset other) {
        return new Offset(first + other.first, second + other.second);
    }

    /** Its length where an ellipse with these half-axes has a radius of 1. */
    double in(Offset window) {
        return Math.hypot(first / window.first, second / window.second);
    }
}
