package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.eluate.core.InputException;
import org.eluate.core.result.Phrases;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/**
 * Names peaks by the method's compounds. A peak belongs to the compound that is expected nearest to it, and a compound
 * takes the largest of its peaks. Reference compounds are found first, and move the times of the others.
 */
final class Compounds {
    private static final double WINDOW_SHARE = 0.025;
    private static final double INDEX_WINDOW = 5;

    /** A second peak in a window is worth a warning from this share of the first one's area. */
    private static final double RIVAL = 0.25;

    private static final Setting<String> NAME = Setting.text("name", "Name", "");
    private static final Setting<OptionalDouble> TIME =
            Setting.optionalNumber("rt", "Time").unit("min");
    private static final Setting<OptionalDouble> INDEX =
            Setting.optionalNumber("index", "Index").above(0);
    private static final Setting<OptionalDouble> WINDOW =
            Setting.optionalNumber("window", "Window ±").above(0);
    private static final Setting<Boolean> REFERENCE = Setting.flag("reference", "Reference", false);

    static final Setting<List<Settings>> SETTING = Setting.rows(
                    "compound", "Compounds", NAME, TIME, WINDOW, INDEX, REFERENCE)
            .help(
                    "Names the peak at a time or a retention index, within a window: by default 2.5 % of the time, or 5 index units. A reference peak corrects the other times for drift.")
            .in(IntegrationSettings.FIGURES);

    private record Compound(String name, boolean byIndex, double expected, double window, boolean reference) {}

    private final List<Compound> compounds = new ArrayList<>();
    private final RetentionIndex index;

    Compounds(Settings settings, RetentionIndex index) {
        this.index = index;
        Set<String> names = new HashSet<>();
        for (Settings row : settings.get(SETTING)) {
            boolean byIndex = row.get(INDEX).isPresent();
            if (row.get(NAME).isEmpty() || byIndex == row.get(TIME).isPresent()) {
                throw new InputException("compound '" + row + "' needs a name, and either 'rt' or 'index'");
            } else if (!names.add(Labels.folded(row.get(NAME)))) {
                throw new InputException("the compound '" + row.get(NAME) + "' is listed twice");
            } else if (byIndex && settings.get(RetentionIndex.ALKANES).isEmpty()) {
                throw new InputException("compound '" + row + "' needs the times of n-alkanes");
            }
            double expected = (byIndex ? row.get(INDEX) : row.get(TIME)).orElseThrow();
            double window = row.get(WINDOW).orElse(byIndex ? INDEX_WINDOW : WINDOW_SHARE * Math.abs(expected));
            compounds.add(new Compound(row.get(NAME), byIndex, expected, window, row.get(REFERENCE) && !byIndex));
        }
    }

    /** The names of a method's compounds, in its order. */
    static List<String> names(Settings settings) {
        return settings.get(SETTING).stream().map(row -> row.get(NAME)).toList();
    }

    /** Names the peaks that have no name by hand. */
    void name(List<Draft> peaks, List<String> warnings) {
        assign(
                compounds.stream().filter(Compound::reference).toList(),
                peaks,
                DoubleUnaryOperator.identity(),
                warnings);
        assign(compounds.stream().filter(compound -> !compound.reference).toList(), peaks, undrifted(peaks), warnings);
    }

    private void assign(List<Compound> some, List<Draft> peaks, DoubleUnaryOperator undrifted, List<String> warnings) {
        List<Compound> open = some.stream()
                .filter(compound -> peakOf(compound, peaks).isEmpty())
                .toList();
        List<List<Draft>> candidates =
                open.stream().<List<Draft>>map(compound -> new ArrayList<>()).toList();
        for (Draft draft : open.isEmpty() ? List.<Draft>of() : peaks) {
            double time = undrifted.applyAsDouble(draft.peak.rtMin());
            double ownIndex = index.at(draft.peak.rtMin());
            int best = -1;
            double nearest = Math.nextUp(1.0);
            for (int k = 0; k < open.size() && draft.name.isEmpty(); k++) {
                Compound compound = open.get(k);
                double distance = Math.abs((compound.byIndex ? ownIndex : time) - compound.expected) / compound.window;
                if (distance < nearest) {
                    nearest = distance;
                    best = k;
                }
            }
            if (best >= 0) {
                candidates.get(best).add(draft);
            }
        }
        for (int k = 0; k < open.size(); k++) {
            choose(open.get(k), candidates.get(k), warnings);
        }
    }

    private static void choose(Compound compound, List<Draft> candidates, List<String> warnings) {
        if (candidates.isEmpty()) {
            String place = Phrases.num(compound.expected) + " ± " + Phrases.num(compound.window);
            warnings.add("No peak is found for " + compound.name
                    + (compound.byIndex ? " at index " + place : " at " + place + " min")
                    + (compound.reference ? ", so it corrects no times." : "."));
            return;
        }
        candidates.sort(Comparator.comparingDouble(draft -> -Math.abs(draft.peak.area())));
        Draft largest = candidates.get(0);
        largest.name = Optional.of(compound.name);
        if (candidates.size() > 1 && Math.abs(candidates.get(1).peak.area()) > RIVAL * Math.abs(largest.peak.area())) {
            warnings.add(compound.name + " is taken at " + Words.time(largest.peak.rtMin()) + ", but the peak at "
                    + Words.time(candidates.get(1).peak.rtMin()) + " is in its window too.");
        }
    }

    private static Optional<Draft> peakOf(Compound compound, List<Draft> peaks) {
        return peaks.stream()
                .filter(draft -> draft.name
                        .filter(name -> Labels.same(name, compound.name))
                        .isPresent())
                .findFirst();
    }

    /** From the times of this run to those of the method: straight between the references, in proportion beyond them. */
    private DoubleUnaryOperator undrifted(List<Draft> peaks) {
        TreeMap<Double, Double> expectedByFound = new TreeMap<>();
        for (Compound compound : compounds) {
            peakOf(compound, peaks)
                    .filter(draft -> compound.reference && draft.peak.rtMin() > 0)
                    .ifPresent(draft -> expectedByFound.put(draft.peak.rtMin(), compound.expected));
        }
        if (expectedByFound.isEmpty()) {
            return DoubleUnaryOperator.identity();
        }
        expectedByFound.put(0.0, 0.0);
        double[] found = expectedByFound.keySet().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double[] expected = expectedByFound.values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        int last = found.length - 1;
        return time ->
                time > found[last] ? time * expected[last] / found[last] : Sorted.interpolate(found, expected, time);
    }
}
