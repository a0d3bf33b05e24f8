package org.eluate.analysis.validation.internal.worksheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;

/** The plots and listings that several characteristics share. */
public final class Pictures {
    private static final int MOST_NAMED = 40;
    private static final int MOST_LISTED = 1000;

    private Pictures() {}

    public static Layer points(
            String name,
            List<Reading> readings,
            ToDoubleFunction<Reading> x,
            ToDoubleFunction<Reading> y,
            Style style) {
        Series series = Series.of(
                readings.stream().mapToDouble(x).toArray(),
                readings.stream().mapToDouble(y).toArray());
        return new Layer.Points(
                name,
                series,
                style,
                List.of(),
                readings.stream().map(Reading::ref).toList());
    }

    /** Markers for readings, hollow for those that are excluded. */
    public static List<Layer> markers(
            Data data, List<Reading> readings, ToDoubleFunction<Reading> x, ToDoubleFunction<Reading> y) {
        List<Reading> drawn = readings.stream()
                .filter(reading -> Double.isFinite(x.applyAsDouble(reading) + y.applyAsDouble(reading)))
                .toList();
        List<Reading> excluded = drawn.stream().filter(data::isExcluded).toList();
        List<Reading> used =
                drawn.stream().filter(reading -> !data.isExcluded(reading)).toList();
        List<Layer> layers =
                new ArrayList<>(List.of(points(excluded.isEmpty() ? "" : "Used", used, x, y, Style.series(0))));
        if (!excluded.isEmpty()) {
            layers.add(points("Excluded", excluded, x, y, Style.ALERT.hollow()));
        }
        return layers;
    }

    public static Layer limit(String label, double y) {
        return new Layer.Rule(label, false, y, Style.ALERT.dashed());
    }

    public static Layer uprightLimit(String label, double x) {
        return new Layer.Rule(label, true, x, Style.ALERT.dashed());
    }

    /** A horizontal bar for each name, the first at the bottom. */
    public static Plot bars(String key, String title, Axis x, List<String> names, List<Double> lengths) {
        Series series = Series.of(
                lengths.stream().mapToDouble(Double::doubleValue).toArray(),
                IntStream.range(0, names.size()).asDoubleStream().toArray());
        return Plot.of(
                key,
                title,
                x,
                Axis.categories("", names),
                List.of(new Layer.Bars("", series, Style.series(0), 0.6, true)));
    }

    public static Layer warning(String label, double y) {
        return new Layer.Rule(label, false, y, Style.series(1).dashed());
    }

    public static Layer level(String label, double y) {
        return new Layer.Rule(label, false, y, Style.MUTED);
    }

    /** An axis of the rows of some readings, with whole numbers only. */
    public static Axis rows(List<Reading> readings) {
        List<Integer> rows = readings.stream()
                .map(reading -> reading.row().ordinal())
                .distinct()
                .toList();
        Axis axis = Axis.of("Row", "");
        return rows.size() > MOST_NAMED / 2
                ? axis
                : axis.withTicks(rows.stream()
                        .map(row -> new Axis.Tick(row, row.toString()))
                        .toList());
    }

    /** An axis of names, or of their numbers if they are too many to read. */
    public static Axis names(String title, List<String> names) {
        return names.size() > MOST_NAMED ? Axis.of(title + ", counted from 0", "") : Axis.categories(title, names);
    }

    /** Every reading above the name of its group, as a figure of the reading and its group. */
    public static Plot byGroup(Data data, String title, String groupsAre, Axis y, ToDoubleFunction<Reading> figure) {
        List<String> names =
                data.measured().stream().map(Reading::group).distinct().toList();
        Map<String, Integer> places = new HashMap<>();
        names.forEach(name -> places.put(name, places.size()));
        List<Layer> layers = markers(data, data.measured(), reading -> places.getOrDefault(reading.group(), 0), figure);
        return Plot.of("values", title, names(groupsAre, names), y, layers);
    }

    /** How far each reading lies from the mean of its group. In percent, groups at any level share one scale. */
    public static Plot deviations(Data data, String groupsAre, boolean inPercent) {
        Map<String, Double> means =
                Group.split(data.measured()).stream().collect(Collectors.toMap(Group::name, Group::mean));
        boolean relative = inPercent && means.values().stream().allMatch(mean -> mean > 0);
        ToDoubleFunction<Reading> deviation = reading -> {
            double mean = means.getOrDefault(reading.group(), Double.NaN);
            return (reading.value() - mean) * (relative ? 100 / mean : 1);
        };
        return byGroup(
                        data,
                        "Deviations from the mean",
                        groupsAre,
                        Axis.of("Deviation", relative ? "%" : data.unit()),
                        deviation)
                .plus(List.of(level("", 0)));
    }

    /** The measurements of each group on one line, short enough to print. */
    public static Table listing(Data data, String groupsAre) {
        Table.Builder table = Table.builder(
                "measurements",
                "Measurements",
                Column.of("group", groupsAre),
                Column.of("values", "Values; excluded ones in brackets", data.unit()));
        List<Group> groups = Group.split(data.measured());
        Rounding digits = Rounding.decimals(Arrays.stream(Group.valuesOf(data.measured()))
                .mapToInt(value -> new BigDecimal(value, new MathContext(7))
                        .stripTrailingZeros()
                        .scale())
                .reduce(0, Math::max));
        for (Group group : groups) {
            table.row(
                    group.name(),
                    group.readings().stream()
                            .limit(MOST_LISTED)
                            .map(each -> data.isExcluded(each)
                                    ? "[" + digits.format(each.value()) + "]"
                                    : digits.format(each.value()))
                            .collect(Collectors.joining("; ", "", group.size() > MOST_LISTED ? "; …" : "")));
        }
        return groups.size() > MOST_NAMED || data.measured().size() > MOST_LISTED
                ? table.build().asDetail()
                : table.build();
    }
}
