package org.eluate.analysis.gcxgc.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eluate.analysis.gcxgc.Folded.Place;

/** How far a run lies from a template: as its markers do, linearly between them and level beyond them. */
record Alignment(List<Marker> markers) {
    private static final int FEWEST_TO_DOUBT = 4;

    /** A marker that was found, with the way from its place in the template to its peak. */
    record Marker(String name, Place expected, Offset shift) {}

    Alignment {
        markers = markers.stream()
                .sorted(Comparator.comparingDouble(marker -> marker.expected().rt1Min()))
                .toList();
    }

    Offset at(double rt1Min) {
        for (int i = 0; i < markers.size(); i++) {
            Marker after = markers.get(i);
            if (rt1Min < after.expected().rt1Min()) {
                return i == 0 ? after.shift() : between(markers.get(i - 1), after, rt1Min);
            }
        }
        return markers.isEmpty() ? Offset.NONE : markers.get(markers.size() - 1).shift();
    }

    private static Offset between(Marker before, Marker after, double rt1Min) {
        double share = (rt1Min - before.expected().rt1Min())
                / (after.expected().rt1Min() - before.expected().rt1Min());
        return before.shift().times(1 - share).plus(after.shift().times(share));
    }

    Place onRun(Place inTemplate) {
        return at(inTemplate.rt1Min()).move(inTemplate);
    }

    Place inTemplate(Place onRun) {
        Place guess = onRun;
        for (int pass = 0; pass < 8; pass++) {
            guess = at(guess.rt1Min()).times(-1).move(onRun);
        }
        return guess;
    }

    /** Without the markers whose shift the others contradict, as when a larger stranger stands in a window. */
    Alignment withoutStrays(Offset window, List<String> warnings) {
        if (markers.size() < FEWEST_TO_DOUBT) {
            return this;
        }
        Alignment best = this;
        Marker stray = markers.get(0);
        for (Marker marker : markers) {
            Alignment rest = without(marker);
            if (rest.roughness(window) < best.roughness(window)) {
                best = rest;
                stray = marker;
            }
        }
        if (stray.shift().plus(best.at(stray.expected().rt1Min()).times(-1)).in(window) <= 1.5) {
            return this;
        }
        warnings.add("Marker '" + stray.name() + "' is not used: the largest peak in its window does not lie where"
                + " the other markers put it.");
        return best.withoutStrays(window, warnings);
    }

    private Alignment without(Marker marker) {
        List<Marker> rest = new ArrayList<>(markers);
        rest.remove(marker);
        return new Alignment(rest);
    }

    private double roughness(Offset window) {
        double sum = 0;
        for (int i = 1; i < markers.size(); i++) {
            sum += markers.get(i)
                    .shift()
                    .plus(markers.get(i - 1).shift().times(-1))
                    .in(window);
        }
        return sum;
    }
}
