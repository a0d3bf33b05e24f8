package org.eluate.analysis.validation.internal.worksheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNull;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Labels;
import org.eluate.stats.ControlSeries;

/** The working of one characteristic for one analyte, laid out alike for all: finding, figures, criteria, tests. */
public final class Worksheet {
    /** The key of the value that says in one line what a characteristic found. */
    public static final String FINDING = "finding";

    public static final Setting<String> TITLE = Setting.text("section-title", "Title", "")
            .help("The title in reports, where the usual one is not specific enough.")
            .in("Description");
    public static final Setting<List<String>> REMARK = Setting.lines("remark", "Remarks")
            .help("A paragraph for the report, such as how the measurements were made.")
            .in("Description");

    private final Context context;
    private final String analyte;
    private final Result.Builder body = Result.builder("");
    private final Result.Builder appendix = Result.builder("");
    private final List<Check> checks = new ArrayList<>();
    private final Map<String, Integer> checkKeys = new HashMap<>();
    private final List<Significance> tests = new ArrayList<>();
    private final List<ControlSeries> charts = new ArrayList<>();
    private final List<String> workings = new ArrayList<>();
    private final List<Evidence.Item<?>> evidence = new ArrayList<>();

    public Worksheet(Context context, String analyte) {
        this.context = context;
        this.analyte = analyte;
    }

    /** Starts a result with the analyst's title and remarks. */
    public static Result.Builder start(Context context, String usualTitle) {
        Result.Builder result = Result.builder(context.get(TITLE).isEmpty() ? usualTitle : context.get(TITLE));
        context.get(REMARK).forEach(result::paragraph);
        return result;
    }

    public Context context() {
        return context;
    }

    public <@NonNull T> T get(Setting<T> setting) {
        return context.get(setting);
    }

    public String analyte() {
        return analyte;
    }

    public Result.Builder out() {
        return body;
    }

    /** What follows the criteria: the screening and the data. */
    public Result.Builder appendix() {
        return appendix;
    }

    public void warn(String pattern, Object... items) {
        body.warn(Words.fill(pattern, items));
    }

    /** Warns if there are fewer of something than is usually asked for. */
    public void expect(int advised, int found, String what) {
        if (found < advised) {
            warn("Too few {}: {}, where at least {} are advised.", what, found, advised);
        }
    }

    public void check(Check check) {
        int uses = checkKeys.merge(check.key(), 1, Integer::sum);
        checks.add(uses == 1 ? check : check.prefixed("n" + uses + "_"));
    }

    /** Records a test that is no criterion. */
    public void inform(Significance test) {
        tests.add(test);
        workings.add(test.label() + ": " + test.working().lines().findFirst().orElse(""));
    }

    /** Records a test that must, or must not, be significant. */
    public void require(Significance test, boolean significant) {
        tests.add(test);
        check(test.asCheck(significant));
    }

    public void offer(String name, double level, String unit, Evidence.Finding finding) {
        evidence.add(new Evidence.Item<>(analyte, name, level, unit, finding));
    }

    /** Hands on the evidence that this characteristic built on. */
    public void offer(Evidence used) {
        evidence.addAll(used.items());
    }

    /** Hands on a control chart, so that a batch can be judged on it. */
    public void offer(ControlSeries chart) {
        charts.add(chart);
    }

    /** Ends the working with the finding that heads it. */
    public Result finish(String finding) {
        Result.Builder result = Result.builder(analyte).value(FINDING, "Finding", finding);
        Result figures = body.build();
        result.addAll(figures.parts()).warnAll(figures.warnings()).addAll(checks);
        if (!tests.isEmpty()) {
            result.add(testTable());
            workings.forEach(result::paragraph);
        }
        charts.forEach(result::attach);
        Result rest = appendix.build();
        return result.addAll(rest.parts())
                .warnAll(rest.warnings())
                .attach(new Evidence(evidence))
                .build();
    }

    private Table testTable() {
        Table.Builder table = Table.builder(
                "tests",
                "Tests of significance",
                Column.of("key", "Key").asDetail(),
                Column.of("test", "Test"),
                Column.of("statistic", "Statistic").rounded(Words.STATISTIC),
                Column.of("df", "df"),
                Column.of("alpha", "α"),
                Column.of("tails", "Tails"),
                Column.of("critical", "Critical").rounded(Words.STATISTIC),
                Column.of("p", "p").rounded(Words.PROBABILITY),
                Column.of("outcome", "Outcome"));
        for (Significance test : tests) {
            table.row(
                    Labels.key(test.key()),
                    test.label(),
                    test.statistic(),
                    test.applies() ? test.dof() : "",
                    test.alpha(),
                    test.tailsInWords(),
                    test.critical(),
                    test.applies() ? test.p() : Double.NaN,
                    test.outcome());
        }
        return table.build();
    }

    /** Adds the sheets of one or several analytes to a result; with several, each key starts with its analyte. */
    public static Result.Builder combine(Result.Builder result, List<Result> sheets) {
        if (sheets.size() == 1) {
            result.addAll(sheets.get(0).parts()).warnAll(sheets.get(0).warnings());
        } else {
            List<String> failing = sheets.stream()
                    .filter(sheet -> sheet.verdict() == Verdict.FAIL)
                    .map(Result::title)
                    .toList();
            result.value(
                    FINDING,
                    "Finding",
                    sheets.size() + " analytes"
                            + (failing.isEmpty() ? "" : "; criteria not met for " + Phrases.some(failing)));
            Map<String, Integer> prefixes = new HashMap<>();
            for (Result sheet : sheets) {
                String key = Labels.key(sheet.title());
                int uses = prefixes.merge(key, 1, Integer::sum);
                result.heading(sheet.title()).include(key + (uses == 1 ? "_" : "_" + uses + "_"), sheet);
            }
        }
        sheets.forEach(sheet -> sheet.attachments(ControlSeries.class).forEach(result::attach));
        return result.attach(Evidence.of(sheets));
    }
}
