package org.eluate.analysis.gcxgc.internal;

import java.util.List;
import org.eluate.analysis.gcxgc.Folded.Place;

/** The polygon of a group. It may reach beyond the image, and then holds what has wrapped around. */
record Outline(String name, List<Place> corners) {
    boolean holds(Place place, double period) {
        double lowest = corners.stream().mapToDouble(Place::rt2S).min().orElse(0);
        double firstTurn = Math.ceil((lowest - place.rt2S()) / period);
        for (int more = 0; more < 3; more++) {
            double lift = (firstTurn + more) * period;
            if (holds(place.rt1Min() - lift / 60, place.rt2S() + lift)) {
                return true;
            }
        }
        return false;
    }

    private boolean holds(double x, double y) {
        boolean inside = false;
        Place from = corners.get(corners.size() - 1);
        for (Place to : corners) {
            if (from.rt2S() > y != to.rt2S() > y) {
                double share = (y - from.rt2S()) / (to.rt2S() - from.rt2S());
                inside ^= x < from.rt1Min() + share * (to.rt1Min() - from.rt1Min());
            }
            from = to;
        }
        return inside;
    }
}
