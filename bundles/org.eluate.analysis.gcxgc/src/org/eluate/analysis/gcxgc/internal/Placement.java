package org.eluate.analysis.gcxgc.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.Template;
import org.eluate.analysis.gcxgc.internal.detection.Spot;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;

/** A template laid on the peaks of a run. Every place is that of the image with a phase of zero. */
final class Placement {
    static final int NONE = -1;
    private static final int MOST_ROWS = 5000;
    private static final int MOST_MARKERS = 100;
    // A peak this much smaller than another in the same window does not compete for the name.
    private static final double RIVAL_SHARE = 0.1;

    private final List<Spot> spots;
    private final double period;
    private final List<Settings> rows;
    private final Offset drawnAt;
    private final Offset window;
    private final Alignment alignment;
    private final int[] spotOfRow;
    private final int[] rowOfSpot;
    private final BitSet ambiguous = new BitSet();
    private final List<Outline> outlines = new ArrayList<>();

    /** @param spots in order of the first dimension */
    Placement(Settings settings, List<Spot> spots, double period, List<String> warnings) {
        this.spots = spots;
        this.period = period;
        rows = checked(settings.get(Template.PEAKS));
        drawnAt = Offset.ofPhase(settings.get(Template.PHASE).orElse(settings.get(Gcxgc.PHASE)));
        window = new Offset(settings.get(MatchWindows.WINDOW_1) * period / 60, settings.get(MatchWindows.WINDOW_2));
        alignment = align(window.times(settings.get(MatchWindows.MARKER_WINDOW)), warnings);
        spotOfRow = new int[rows.size()];
        rowOfSpot = new int[spots.size()];
        name(warnings);
        for (Settings group : settings.get(Template.GROUPS)) {
            if (group.get(Template.NAME).isEmpty()) {
                throw new InputException("every group of the template needs a name");
            }
            outlines.add(new Outline(
                    group.get(Template.NAME),
                    Template.corners(group).stream().map(this::onRun).toList()));
        }
    }

    /** The named peaks of the template. */
    List<Settings> rows() {
        return rows;
    }

    int spotOf(int row) {
        return spotOfRow[row];
    }

    int rowOf(int spot) {
        return rowOfSpot[spot];
    }

    String nameOf(int spot) {
        return rowOfSpot[spot] == NONE ? "" : rows.get(rowOfSpot[spot]).get(Template.NAME);
    }

    boolean isAmbiguous(int spot) {
        return ambiguous.get(spot);
    }

    List<Outline> outlines() {
        return outlines;
    }

    String groupOf(int spot) {
        return outlines.stream()
                .filter(outline -> spots.get(spot).isCompound()
                        && outline.holds(spots.get(spot).place(), period))
                .map(Outline::name)
                .findFirst()
                .orElse("");
    }

    /** Where a named peak is looked for. */
    Place expected(int row) {
        return onRun(placeOf(rows.get(row)));
    }

    /** The way from a named peak's place in the template to its peak. */
    Offset shift(int row) {
        return Offset.between(
                drawnAt.times(-1).move(placeOf(rows.get(row))),
                spots.get(spotOfRow[row]).place(),
                period);
    }

    Place inTemplate(Place onRun) {
        return drawnAt.move(alignment.inTemplate(onRun));
    }

    boolean isAligned() {
        return !alignment.markers().isEmpty();
    }

    Place onRun(Place inTemplate) {
        return alignment.onRun(drawnAt.times(-1).move(inTemplate));
    }

    private static Place placeOf(Settings row) {
        return new Place(row.get(Gcxgc.RT1), row.get(Gcxgc.RT2));
    }

    private static List<Settings> checked(List<Settings> rows) {
        if (rows.size() > MOST_ROWS
                || rows.stream().filter(row -> row.get(Template.MARKER)).count() > MOST_MARKERS) {
            throw new InputException(
                    "a template takes at most " + MOST_ROWS + " peaks, " + MOST_MARKERS + " of them markers");
        }
        Set<String> names = new HashSet<>();
        for (Settings row : rows) {
            String name = row.get(Template.NAME);
            if (name.isEmpty() || !names.add(name)) {
                throw new InputException("every peak of the template needs a name of its own, unlike " + row);
            }
        }
        return rows;
    }

    private Alignment align(Offset wide, List<String> warnings) {
        List<Alignment.Marker> markers = new ArrayList<>();
        for (Settings row : rows) {
            if (row.get(Template.MARKER)) {
                Place expected = drawnAt.times(-1).move(placeOf(row));
                String name = row.get(Template.NAME);
                within(expected, wide).stream()
                        .map(spots::get)
                        .max(Comparator.comparingDouble(Spot::volume))
                        .ifPresentOrElse(
                                spot -> markers.add(new Alignment.Marker(
                                        name, expected, Offset.between(expected, spot.place(), period))),
                                () -> warnings.add("Marker '" + name
                                        + "' is not found, so the template may lie wrongly near it."));
            }
        }
        return new Alignment(markers).withoutStrays(window, warnings);
    }

    private record Match(int row, int spot, double distance) {}

    private void name(List<String> warnings) {
        Arrays.fill(spotOfRow, NONE);
        Arrays.fill(rowOfSpot, NONE);
        List<Match> matches = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            Place expected = expected(row);
            for (int spot : within(expected, window)) {
                matches.add(new Match(
                        row,
                        spot,
                        Offset.between(expected, spots.get(spot).place(), period)
                                .in(window)));
            }
        }
        double[] largest = new double[rows.size()];
        matches.forEach(match -> largest[match.row] =
                Math.max(largest[match.row], spots.get(match.spot).volume()));
        matches.sort(
                Comparator.comparing((Match match) -> isMinor(match, largest)).thenComparingDouble(Match::distance));
        for (Match match : matches) {
            if (spotOfRow[match.row] == NONE && rowOfSpot[match.spot] == NONE) {
                spotOfRow[match.row] = match.spot;
                rowOfSpot[match.spot] = match.row;
            }
        }
        for (Match match : matches) {
            int chosen = spotOfRow[match.row];
            if (chosen != NONE && rowOfSpot[match.spot] == NONE && !isMinor(match, largest)) {
                ambiguous.set(chosen);
                warnings.add("More than one peak fits '" + nameOf(chosen) + "'; the nearest has the name.");
            }
        }
        List<String> missing = IntStream.range(0, rows.size())
                .filter(row -> spotOfRow[row] == NONE)
                .mapToObj(row -> rows.get(row).get(Template.NAME))
                .toList();
        if (!missing.isEmpty()) {
            warnings.add("No peak is found for " + String.join(", ", missing) + ".");
        }
    }

    private boolean isMinor(Match match, double[] largest) {
        return spots.get(match.spot).volume() < RIVAL_SHARE * largest[match.row];
    }

    private List<Integer> within(Place centre, Offset reach) {
        double slack = reach.first() + (Math.abs(centre.rt2S()) + 2 * period) / 60;
        int low = 0;
        int high = spots.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (spots.get(middle).place().rt1Min() < centre.rt1Min() - slack) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        List<Integer> found = new ArrayList<>();
        for (int i = low; i < spots.size() && spots.get(i).place().rt1Min() <= centre.rt1Min() + slack; i++) {
            if (spots.get(i).isCompound()
                    && Offset.between(centre, spots.get(i).place(), period).in(reach) <= 1) {
                found.add(i);
            }
        }
        return found;
    }
}
