package org.eluate.acquisition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Status;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** A run that has ended, as its file and its report show it: the signal, with everything that went wrong. */
final class RunRecord {
    private static final int MOST_LISTED = 1000;
    private static final int MOST_IN_METADATA = 20;
    private static final double CLOCK_LIMIT_PERCENT = 1;
    private static final double CLOCK_RESOLUTION_SECONDS = 0.05;
    private static final Status UNEXPLAINED = new Status(Status.Reason.DEVICE, "there are too many gaps to explain");

    private record Gap(int from, int to, Status why) {}

    private final Recording.View view;
    private final Recording.Header header;
    private final Ending ending;
    private final ValveLog valves;
    private final List<Gap> gaps = new ArrayList<>();
    private int missing;

    RunRecord(Recording.View view, Ending ending) {
        this.view = view;
        this.header = view.header();
        this.ending = ending;
        valves = new ValveLog(view);
        Map<Integer, Status> causes = new HashMap<>();
        view.causes().forEach(cause -> causes.put(cause.point(), cause.why()));
        for (int from = 0; from < view.size(); from++) {
            if (Double.isNaN(view.values()[from])) {
                int to = from + 1;
                while (to < view.size() && Double.isNaN(view.values()[to]) && !causes.containsKey(to)) {
                    to++;
                }
                gaps.add(new Gap(from, to, causes.getOrDefault(from, UNEXPLAINED)));
                missing += to - from;
                from = to - 1;
            }
        }
    }

    boolean hasSignal() {
        return view.size() > missing;
    }

    ValveLog valves() {
        return valves;
    }

    Run toRun() {
        Readings points = header.points();
        TimeAxis time = TimeAxis.uniform(header.startSeconds() / 60, 1 / points.rateHz() / 60, view.size());
        double[] values =
                view.size() == view.values().length ? view.values() : Arrays.copyOf(view.values(), view.size());
        Map<String, String> metadata = new LinkedHashMap<>(header.metadata());
        metadata.put("ending", ending.word());
        metadata.put(
                "gaps",
                gaps.stream().limit(MOST_IN_METADATA).map(this::describe).collect(Collectors.joining("; ")));
        metadata.put(Run.ACQUISITION_WARNINGS, String.join(" ", warnings()));
        if (header.phases() > 0) {
            metadata.put("modulation_period_s", Double.toString(header.periodSeconds()));
            metadata.put(
                    "modulation_starts_s",
                    valves.modulations().stream()
                            .map(each -> String.format(Locale.ROOT, "%.5f", each.startSeconds()))
                            .collect(Collectors.joining(" ")));
        }
        metadata.values().removeIf(String::isEmpty);
        return new Run(List.of(Signal.of(points.name(), points.unit(), time, values)), metadata, List.of());
    }

    private String describe(Gap gap) {
        return minutes(gap.from()) + " to " + minutes(gap.to() - 1) + " min (" + gap.why() + ")";
    }

    private String minutes(int point) {
        return Rounding.decimals(4).format(view.secondsAt(point) / 60);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!ending.equals(Ending.COMPLETE)) {
            String how = ending.equals(Ending.RECOVERED) ? "was recovered from its journal, and ends" : ending.word();
            warnings.add("The run " + how.replace("aborted", "was aborted") + " after " + minutes(view.size()) + " of "
                    + minutes(header.plannedPoints()) + " min.");
        }
        if (!gaps.isEmpty()) {
            warnings.add(
                    (gaps.size() == 1 ? "There is a gap from " : "There are " + gaps.size() + " gaps, the first from ")
                            + describe(gaps.get(0)) + ".");
        }
        if (valves.missed() > 0) {
            warnings.add("Valve switches missed: " + valves.missed() + ". The modulation was irregular there.");
        }
        if (clockCheck().verdict() == Verdict.FAIL) {
            warnings.add("The device's rate differs from the one set by "
                    + clockCheck().statisticText()
                    + " on this computer's clock, so times and areas are off by as much.");
        }
        warnings.addAll(view.warnings());
        return warnings;
    }

    /** Whether a reader's warning only quotes the warnings that the run's file carries. */
    boolean isRepeatedBy(String warning) {
        String own = String.join(" ", warnings());
        return !own.isEmpty() && warning.endsWith(own);
    }

    private Check clockCheck() {
        double percent = 100 * (1 / (1 + view.clock().drift()) - 1);
        double seconds = view.size() / header.points().rateHz();
        if (Double.isNaN(percent)) {
            return Check.notApplicable("sample_clock", "Sample clock", "The run is too short to tell.");
        }
        double limit = Math.max(CLOCK_LIMIT_PERCENT, 100 * CLOCK_RESOLUTION_SECONDS / seconds);
        return Check.atMost(
                "sample_clock",
                "Sample clock",
                Math.abs(percent),
                limit,
                "%",
                "|rate on this computer's clock / rate set − 1| × 100");
    }

    Result.Builder describe(String name) {
        Result.Builder result = Result.builder("Acquisition of " + name)
                .value("output", "Run", name)
                .value("acquired_sample", "Sample", header.metadata().getOrDefault(Run.SAMPLE, "not named"))
                .value("acquired_at", "Started", header.metadata().getOrDefault(Run.ACQUIRED, ""))
                .value("acquired_with", "Driver", header.metadata().getOrDefault(Run.DETECTOR, ""))
                .value("conditions", "Conditions", header.metadata().getOrDefault("conditions", "the defaults"))
                .value("ending", "Ending", ending.word())
                .value("acquired_points", "Points", view.size())
                .value("acquired_rate_hz", "Rate", header.points().rateHz(), "Hz")
                .value("missing_points", "Points in gaps", missing)
                .add(Check.atMost(
                        "complete_signal",
                        "Points without a value",
                        header.plannedPoints() - view.size() + missing,
                        0,
                        "",
                        header.plannedPoints() + " planned − " + (view.size() - missing) + " measured"))
                .add(clockCheck())
                .warnAll(warnings());
        if (!gaps.isEmpty()) {
            result.add(gapTable());
        }
        if (hasSignal()) {
            result.add(new TracePlot(header).of(view));
        }
        if (header.phases() > 0) {
            valves.describe(result);
        }
        return result;
    }

    private Table gapTable() {
        Table.Builder table = Table.builder(
                "gaps",
                gaps.size() > MOST_LISTED ? "The first " + MOST_LISTED + " gaps" : "Gaps",
                Column.of("start_min", "From", "min").rounded(Rounding.decimals(4)),
                Column.of("end_min", "To", "min").rounded(Rounding.decimals(4)),
                Column.of("points", "Points"),
                Column.of("reason", "Reason"),
                Column.of("detail", "Detail"));
        gaps.stream()
                .limit(MOST_LISTED)
                .forEach(gap -> table.row(
                        view.secondsAt(gap.from()) / 60,
                        view.secondsAt(gap.to() - 1) / 60,
                        gap.to() - gap.from(),
                        gap.why().reason().label(),
                        gap.why().detail()));
        return table.build();
    }
}
