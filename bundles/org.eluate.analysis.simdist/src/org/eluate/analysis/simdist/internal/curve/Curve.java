package org.eluate.analysis.simdist.internal.curve;

import static org.eluate.core.result.Phrases.num;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eluate.core.InputException;
import org.eluate.core.plot.Series;

/** Temperatures in °C by percent off. On every kind of curve, the IBP is filed under 0.5 and the FBP under 99.5. */
public record Curve(SortedMap<Double, Double> celsius) {
    public static final double IBP = 0.5;
    public static final double FBP = 99.5;

    public Curve {
        TreeMap<Double, Double> known = new TreeMap<>(celsius);
        known.values().removeIf(value -> !Double.isFinite(value));
        celsius = Collections.unmodifiableSortedMap(known);
    }

    /** Reads IBP, FBP or a percentage, where 0 and 100 mean those two. */
    public static double point(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT).replace(',', '.').replaceAll("\\s*%$", "");
        if (List.of("ibp", "pie", "pi").contains(word)) {
            return IBP;
        } else if (List.of("fbp", "ep", "pfe", "pf").contains(word)) {
            return FBP;
        } else if (!word.matches("\\d+(\\.\\d*)?|\\.\\d+") || Double.parseDouble(word) > 100) {
            throw new InputException("'" + text + "' is not IBP, FBP or a percentage");
        }
        double percent = Double.parseDouble(word);
        return percent == 0 ? IBP : percent == 100 ? FBP : percent;
    }

    public static String label(double point) {
        return point == IBP ? "IBP" : point == FBP ? "FBP" : num(point) + " %";
    }

    public static String key(double point) {
        return point == IBP ? "ibp" : point == FBP ? "fbp" : "t" + num(point).replace('.', '_');
    }

    /** NaN if the curve lacks the point, which then carries through every formula that needs it. */
    public double at(double point) {
        return celsius.getOrDefault(point, Double.NaN);
    }

    public List<Double> points() {
        return List.copyOf(celsius.keySet());
    }

    public boolean isEmpty() {
        return celsius.isEmpty();
    }

    public boolean neverFalls() {
        List<Double> values = List.copyOf(celsius.values());
        return IntStream.range(1, values.size()).allMatch(i -> values.get(i) >= values.get(i - 1));
    }

    /** The volume average boiling point, if this is a D86 curve. */
    public double vabp() {
        return (at(10) + at(30) + at(50) + at(70) + at(90)) / 5;
    }

    public Series series(Degrees scale) {
        return Series.of(
                celsius.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                celsius.values().stream().mapToDouble(scale::of).toArray());
    }
}
