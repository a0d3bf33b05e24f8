package org.eluate.analysis.gcxgc.internal.detection;

import org.eluate.analysis.gcxgc.internal.Modulation;

/** The trace wound at its period, which says where the same second-dimension time comes again. Places are in samples. */
public record Helix(Trace trace, Modulation modulation) {
    /** The samples in one turn. */
    double turn() {
        return modulation.period() / trace.step();
    }

    /** The regular time of a place, in samples. */
    double regular(double place) {
        return modulation.regular(trace.seconds(place)) / trace.step();
    }

    /** The whole modulations from one place to another. */
    int turns(double from, double to) {
        return (int) Math.round((regular(to) - regular(from)) / turn());
    }

    /** The place some modulations later. */
    double later(double place, int turns) {
        return trace.position(
                modulation.actual(modulation.regular(trace.seconds(place)) + turns * modulation.period()));
    }
}
