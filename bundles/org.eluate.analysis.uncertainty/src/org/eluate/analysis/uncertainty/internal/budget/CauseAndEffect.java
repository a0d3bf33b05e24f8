package org.eluate.analysis.uncertainty.internal.budget;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.model.Equation;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Rounding;

/**
 * The fishbone diagram of the measurand. An input joins the branch that the analyst names, else that of the equation
 * through which it enters; the spine runs along y = 0, and each pair of branches takes one unit of x.
 */
final class CauseAndEffect {
    private static final int MOST_BRANCHES = 6;
    private static final int MOST_TWIGS = 4;
    private static final int LETTERS_ACROSS = 54;
    private static final double SLANT = 0.2;
    private static final double TWIG = 0.78;
    private static final double HEAD = 0.45;

    /** An input, with its row in the budget. */
    private record Cause(String name, double share, int row) {}

    private record Branch(String name, List<Cause> causes) {}

    private final Propagated propagated;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Branch> branches;
    private final int columns;

    CauseAndEffect(Propagated propagated) {
        this.propagated = propagated;
        this.branches = branches();
        this.columns = Math.max(1, (branches.size() + 1) / 2);
    }

    Plot plot() {
        double end = columns + HEAD;
        line(Series.segment(0.05, 0, end, 0), Style.INK);
        double arrow = 0.02 * end;
        line(Series.of(new double[] {end - arrow, end, end - arrow}, new double[] {0.05, 0, -0.05}), Style.INK);
        layers.add(new Layer.Label(shortened(propagated.measurand().name()), columns + HEAD / 2, 0.04, 3, RowRef.NONE));
        for (int i = 0; i < branches.size(); i++) {
            draw(branches.get(i), columns - i / 2, i % 2 == 0 ? 1 : -1, Style.series(i));
        }
        return Plot.of(
                PartKeys.CAUSES,
                "Cause and effect",
                Axis.of("", "").as(Axis.Kind.HIDDEN).from(-0.03, end + 0.03),
                Axis.of("", "").as(Axis.Kind.HIDDEN).from(-1.22, 1.22),
                layers);
    }

    private void draw(Branch branch, double foot, int side, Style style) {
        List<Cause> causes = branch.causes;
        boolean bare = causes.size() == 1 && causes.get(0).name.equals(branch.name);
        double length = bare ? 0.7 : 1;
        line(Series.segment(foot, 0, foot - SLANT * length, side * length), style);
        RowRef own = bare ? new RowRef(Uncertainty.BUDGET, causes.get(0).row) : RowRef.NONE;
        layers.add(new Layer.Label(
                text(branch.name, causes), foot - SLANT * length, side > 0 ? length : -length - 0.2, 2, own));
        int twigs = bare ? 0 : Math.min(MOST_TWIGS, causes.size());
        for (int i = 0; i < twigs; i++) {
            boolean rest = i == twigs - 1 && causes.size() > twigs;
            double y = (side > 0 ? 0.93 : -0.08) - (i + 1) * 0.92 / (twigs + (side > 0 ? 0.6 : 0.2));
            double joint = foot - SLANT * Math.abs(y);
            line(Series.segment(joint - TWIG, y, joint, y), style);
            String text = rest
                    ? text(causes.size() - i + " others", causes.subList(i, causes.size()))
                    : text(causes.get(i).name, List.of(causes.get(i)));
            layers.add(new Layer.Label(
                    text,
                    joint - TWIG / 2,
                    y,
                    1,
                    rest ? RowRef.NONE : new RowRef(Uncertainty.BUDGET, causes.get(i).row)));
        }
    }

    private void line(Series series, Style style) {
        layers.add(new Layer.Line("", series, style));
    }

    private String text(String name, List<Cause> causes) {
        double share = 100 * causes.stream().mapToDouble(Cause::share).sum();
        return shortened(name)
                + (Double.isFinite(share)
                        ? "  "
                                + Rounding.decimals(Math.abs(share) < 9.95 ? 1 : 0)
                                        .format(share) + " %"
                        : "");
    }

    private String shortened(String name) {
        int room = LETTERS_ACROSS / columns;
        return name.codePointCount(0, name.length()) > room
                ? name.substring(0, name.offsetByCodePoints(0, room - 1)) + "…"
                : name;
    }

    private List<Branch> branches() {
        Map<String, String> entering = entering();
        Map<String, List<Cause>> byBranch = new LinkedHashMap<>();
        List<Integer> ranked = propagated.ranked();
        for (int row = 0; row < ranked.size(); row++) {
            InputQuantity input = propagated.input(ranked.get(row));
            String branch = input.group().isEmpty() ? entering.getOrDefault(input.name(), input.name()) : input.group();
            if (input.u() > 0) {
                Objects.requireNonNull(byBranch.computeIfAbsent(branch, name -> new ArrayList<>()))
                        .add(new Cause(input.name(), propagated.measurand().share(ranked.get(row)), row));
            }
        }
        List<Branch> all = new ArrayList<>();
        byBranch.forEach((name, causes) -> all.add(new Branch(name, causes)));
        if (all.size() > MOST_BRANCHES) {
            List<Branch> smallest = all.subList(MOST_BRANCHES - 1, all.size());
            Branch others = new Branch(
                    "Others",
                    smallest.stream().flatMap(branch -> branch.causes.stream()).toList());
            smallest.clear();
            all.add(others);
        }
        return all;
    }

    /** For each input, the earliest equation on the way to the measurand that names it, other than the measurand's own. */
    private Map<String, String> entering() {
        Equation measurand = propagated.measurand().equation();
        List<Equation> equations = propagated.measurement().model().equations();
        Set<String> needed = new HashSet<>(measurand.uses());
        Map<String, String> entering = new HashMap<>();
        for (int i = equations.size() - 1; i >= 0; i--) {
            Equation equation = equations.get(i);
            if (needed.contains(equation.name())) {
                needed.addAll(equation.uses());
                equation.uses().forEach(name -> entering.put(name, equation.name()));
            }
        }
        return entering;
    }
}
