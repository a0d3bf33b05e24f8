package org.eluate.analysis.validation.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.analysis.validation.ValidationEdits;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.job.EditAction;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Table;
import org.eluate.core.table.Field;
import org.eluate.stats.ControlLimits;
import org.eluate.stats.RunRules;

/** The points of a control chart, each judged by the run rules. */
final class Chart {
    static final Field NOTE = Field.text("note", "Event").alsoCalled("comment").optional();

    private static final String POINTS = "points";
    private static final int MOST_PRINTED = 60;
    private static final int MOST_TICKS = 6;

    private enum Status {
        UNJUDGED("no limits"),
        IN_CONTROL("in control"),
        WARNING("warning"),
        HELD("held"),
        RELEASED("released");

        private final String words;

        Status(String words) {
            this.words = words;
        }
    }

    private record Judged(int index, Point point, Status status, String broken, String note) {}

    private final Optional<Baseline> baseline;
    private final RunRules rules;
    private final List<Judged> points = new ArrayList<>();

    Chart(Data data, List<Point> plotted, Optional<Baseline> baseline, RunRules rules) {
        this.baseline = baseline;
        this.rules = rules;
        Map<Integer, String> broken = baseline.stream()
                .flatMap(found -> rules.violations(Point.valuesOf(plotted), found.limits()).stream())
                .collect(Collectors.toMap(
                        RunRules.Violation::index,
                        RunRules.Violation::description,
                        (one, other) -> one + "; " + other));
        for (Point point : plotted) {
            String rule = broken.getOrDefault(points.size(), "");
            List<String> release = reasons(data, point, ValidationEdits.RELEASE).toList();
            Status status = baseline.map(
                            found -> found.limits().isBeyondWarning(point.value()) ? Status.WARNING : Status.IN_CONTROL)
                    .orElse(Status.UNJUDGED);
            String note = Stream.of(
                            point.replicates().readings().stream()
                                    .map(reading -> reading.row().text(NOTE)),
                            reasons(data, point, ValidationEdits.NOTE),
                            release.stream())
                    .flatMap(texts -> texts)
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .collect(Collectors.joining("; "));
            points.add(new Judged(
                    points.size(),
                    point,
                    rule.isEmpty() ? status : release.isEmpty() ? Status.HELD : Status.RELEASED,
                    rule,
                    note));
        }
    }

    private static Stream<String> reasons(Data data, Point point, EditAction action) {
        return point.replicates().readings().stream().flatMap(reading -> data.edits().reason(action, reading).stream());
    }

    private List<Judged> where(Predicate<Judged> condition) {
        return points.stream().filter(condition).toList();
    }

    /** Adds the check, and returns the state of the chart in words. */
    String judge(Worksheet sheet) {
        List<String> held = where(each -> each.status() == Status.HELD).stream()
                .map(each -> each.point().batch())
                .distinct()
                .toList();
        int released = where(each -> each.status() == Status.RELEASED).size();
        List<String> applied = new ArrayList<>(List.of("a point beyond a control limit"));
        if (rules.trend() > 0) {
            applied.add(rules.trend() + " points rising or falling");
        }
        if (rules.oneSide() > 0) {
            applied.add(rules.oneSide() + " on one side of the centre");
        }
        if (rules.twoOfThree()) {
            applied.add("two of three beyond a warning limit");
        }
        sheet.check(Check.atMost(
                "in_control",
                "Batches held",
                held.size(),
                0,
                "",
                "Out of control: " + String.join("; ", applied) + "."));
        if (!held.isEmpty()) {
            sheet.warn("Hold every result of these batches until the cause is resolved: {}.", Phrases.some(held));
            return held.size() + " held";
        }
        return released == 0 ? "in control" : released + " out of control and released";
    }

    void report(Worksheet sheet, String plotted, String unit) {
        if (!points.isEmpty()) {
            sheet.out().add(plot(plotted, unit));
        }
        Table all = table(POINTS, "Points", points, plotted, unit);
        Table events = table(
                "events",
                "Events and points out of control",
                where(each -> !(each.broken() + each.note()).isEmpty()),
                plotted,
                unit);
        boolean printAll = points.size() <= MOST_PRINTED;
        sheet.out().add(printAll ? all : all.asDetail()).add(printAll ? events.asDetail() : events);
    }

    private static Table table(String key, String title, List<Judged> some, String plotted, String unit) {
        Table.Builder table = Table.builder(
                key,
                title,
                Column.of("point", "Point"),
                Column.of("row", "Row").asDetail(),
                Column.of("date", "Date")
                        .shownIf(some.stream()
                                .anyMatch(each -> each.point().date().isPresent())),
                Column.of("batch", "Batch")
                        .shownIf(some.stream()
                                .anyMatch(each -> !each.point()
                                        .batch()
                                        .equals(each.point().day()))),
                Column.of("n", "n").asDetail(),
                Column.of("plotted", plotted, unit),
                Column.of("status", "Status"),
                Column.of("rule", "Rule broken"),
                Column.of("note", "Note"));
        for (Judged each : some) {
            Point point = each.point();
            table.row(
                    each.index() + 1,
                    point.first().row().ordinal(),
                    point.day(),
                    point.batch(),
                    point.replicates().size(),
                    point.value(),
                    each.status().words,
                    each.broken(),
                    each.note());
        }
        return table.build();
    }

    private Plot plot(String plotted, String unit) {
        List<Layer> layers = new ArrayList<>();
        baseline.ifPresent(found -> {
            ControlLimits limits = found.limits();
            layers.addAll(List.of(
                    Pictures.limit("control", limits.upperControl()),
                    Pictures.warning("warning", limits.upperWarning()),
                    Pictures.level("centre", limits.centre()),
                    Pictures.limit("control", limits.lowerControl())));
            if (limits.lowerWarning() > limits.lowerControl()) {
                layers.add(Pictures.warning("warning", limits.lowerWarning()));
            }
        });
        layers.add(new Layer.Line("", series(points), Style.MUTED));
        mark(layers, "", where(each -> each.broken().isEmpty()), Style.series(0));
        mark(layers, "Out of control, held", where(each -> each.status() == Status.HELD), Style.ALERT);
        mark(layers, "Out of control, released", where(each -> each.status() == Status.RELEASED), Style.ALERT.hollow());
        for (Judged each : where(point -> !point.note().isEmpty())) {
            layers.add(new Layer.Label(
                    "note", each.index() + 1, each.point().value(), 0, new RowRef(POINTS, each.index())));
        }
        Axis x = Axis.of("Point", "").from(0.5, points.size() + 0.5 + Math.max(1, points.size() / 10.0));
        boolean dated = points.stream().allMatch(each -> each.point().date().isPresent());
        int every = (points.size() + MOST_TICKS - 1) / MOST_TICKS;
        List<Axis.Tick> ticks = IntStream.iterate(0, i -> i < points.size(), i -> i + every)
                .mapToObj(
                        i -> new Axis.Tick(i + 1, dated ? points.get(i).point().day() : Integer.toString(i + 1)))
                .toList();
        return Plot.of(
                "chart",
                "Control chart",
                new Axis(dated ? "Date" : "Point", "", x.kind(), x.min(), x.max(), ticks),
                Axis.of(plotted, unit),
                layers);
    }

    private static void mark(List<Layer> layers, String name, List<Judged> some, Style style) {
        if (!some.isEmpty()) {
            layers.add(new Layer.Points(
                    name,
                    series(some),
                    style,
                    List.of(),
                    some.stream().map(each -> new RowRef(POINTS, each.index())).toList()));
        }
    }

    private static Series series(List<Judged> some) {
        return Series.of(
                some.stream().mapToDouble(each -> each.index() + 1).toArray(),
                some.stream().mapToDouble(each -> each.point().value()).toArray());
    }
}
