package org.eluate.analysis.gcxgc.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.internal.detection.Flag;
import org.eluate.analysis.gcxgc.internal.detection.Spot;
import org.eluate.core.job.Job;
import org.eluate.core.result.Phrases;
import org.eluate.core.settings.Settings;

/** The peaks as they are reported: edited, compared with each other and named, in order of the first dimension. */
record Findings(List<Spot> spots, List<Neighbours.Nearest> nearest, Placement placement, IndexScale indices) {

    private static final List<Flag> ALARMING = List.of(Flag.SATURATED, Flag.BREAKTHROUGH, Flag.STREAK);

    static Findings of(List<Spot> detected, Job job, double period, List<String> warnings) {
        Settings settings = job.settings();
        double least = settings.get(Processing.MIN_VOLUME);
        List<Spot> kept = Corrections.apply(detected, job.edits(), period, settings.get(Gcxgc.PHASE), warnings).stream()
                .filter(spot -> spot.volume() > 0 && spot.volume() >= least)
                .sorted(Comparator.comparingDouble(spot -> spot.place().rt1Min()))
                .toList();
        Neighbours neighbours = new Neighbours(kept, period);
        List<Neighbours.Nearest> nearest =
                IntStream.range(0, kept.size()).mapToObj(neighbours::nearest).toList();
        Placement placement = new Placement(settings, kept, period, warnings);
        List<Spot> spots = new ArrayList<>(neighbours.flagged(settings.get(Processing.JET_TIME)));
        for (int i = 0; i < spots.size(); i++) {
            Spot spot = nearest.get(i).resolution() < 1 ? spots.get(i).flagged(Flag.OVERLAPPED) : spots.get(i);
            spots.set(i, placement.isAmbiguous(i) ? spot.flagged(Flag.AMBIGUOUS) : spot);
        }
        Findings findings =
                new Findings(List.copyOf(spots), nearest, placement, new IndexScale(placement, kept, warnings));
        findings.warnOfFlags(warnings);
        return findings;
    }

    /** What the flags in use mean. */
    String legend() {
        return spots.stream()
                .flatMap(spot -> spot.flags().stream())
                .distinct()
                .sorted()
                .map(flag -> flag + ": " + flag.meaning())
                .collect(Collectors.joining("; "));
    }

    private void warnOfFlags(List<String> warnings) {
        if (spots.isEmpty()) {
            warnings.add("No peak is found.");
        }
        for (Flag flag : ALARMING) {
            List<String> numbers = IntStream.range(0, spots.size())
                    .filter(i -> spots.get(i).flags().contains(flag))
                    .mapToObj(i -> String.valueOf(i + 1))
                    .toList();
            if (!numbers.isEmpty()) {

                warnings.add("Flagged '" + flag + "' (" + flag.meaning() + "): peak " + Phrases.some(numbers) + ".");
            }
        }
        for (int i = 0; i < spots.size(); i++) {
            String doubts = spots.get(i).flags().stream()
                    .filter(flag -> flag != Flag.AMBIGUOUS && flag != Flag.BROAD && flag != Flag.MERGED)
                    .map(Flag::meaning)
                    .collect(Collectors.joining("; "));
            if (!doubts.isEmpty() && placement.rowOf(i) != Placement.NONE) {
                warnings.add("The volume of " + placement.nameOf(i) + " is doubtful: " + doubts + ".");
            }
        }
    }
}
