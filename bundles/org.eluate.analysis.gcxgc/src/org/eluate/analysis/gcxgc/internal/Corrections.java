package org.eluate.analysis.gcxgc.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.internal.detection.Spot;
import org.eluate.core.job.Edit;
import org.eluate.core.settings.Settings;

/** Applies the manual edits, each to the peak that lies at its place. */
final class Corrections {
    private final List<Spot> spots;
    private final double period;
    private final double phase;

    private Corrections(List<Spot> spots, double period, double phase) {
        this.spots = new ArrayList<>(spots);
        this.period = period;
        this.phase = phase;
    }

    static List<Spot> apply(List<Spot> spots, List<Edit> edits, double period, double phase, List<String> warnings) {
        Corrections corrections = new Corrections(spots, period, phase);
        for (Edit edit : edits) {
            if (!corrections.apply(edit)) {
                warnings.add("The edit '" + edit + "' is not applied, since it finds no peak of its own at a place.");
            }
        }
        return corrections.spots;
    }

    private boolean apply(Edit edit) {
        Settings at = edit.arguments();
        Optional<Spot> one = find(new Place(at.get(Gcxgc.RT1), at.get(Gcxgc.RT2)), at);
        if (one.isEmpty() || Gcxgc.REMOVE.matches(edit)) {
            return one.isPresent() && spots.remove(one.get());
        }
        Optional<Spot> other = find(new Place(at.get(Gcxgc.WITH_RT1), at.get(Gcxgc.WITH_RT2)), at);
        if (other.isEmpty() || other.equals(one)) {
            return false;
        }
        spots.remove(other.get());
        spots.set(spots.indexOf(one.get()), one.get().plus(other.get()));
        return true;
    }

    private Optional<Spot> find(Place place, Settings arguments) {
        Place unshifted =
                Offset.ofPhase(-arguments.get(Gcxgc.AT_PHASE).orElse(phase)).move(place);
        return spots.stream()
                .filter(spot -> distance(spot, unshifted) <= 1)
                .min(Comparator.comparingDouble(spot -> distance(spot, unshifted)));
    }

    private double distance(Spot spot, Place place) {
        return Offset.between(spot.place(), place, period).in(new Offset(2 * spot.sigma1(), 2 * spot.sigma2()));
    }
}
