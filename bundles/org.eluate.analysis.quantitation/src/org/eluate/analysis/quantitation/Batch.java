package org.eluate.analysis.quantitation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eluate.analysis.quantitation.internal.BatchReport;
import org.eluate.analysis.quantitation.internal.Holds;
import org.eluate.analysis.quantitation.internal.QualityControl;
import org.eluate.analysis.quantitation.internal.ReleaseSettings;
import org.eluate.analysis.quantitation.internal.Replicates;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Link;
import org.eluate.core.result.Part;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;
import org.eluate.stats.regression.Fit;

/**
 * Collects the calibrations, determinations and checks of one series, then releases or holds each result and reports
 * it with its uncertainty and its conformity. Not for several threads.
 */
public final class Batch {
    /** The key of the table with a row for each determination. */
    public static final String RESULTS = "results";

    /**
     * What an analyst may overrule, attached to the result for views.
     *
     * @param samples one for each row of the table of results
     * @param obstacles the failed checks that hold results
     */
    public record Review(List<Sample> samples, List<Check> obstacles) {
        public Review {
            samples = List.copyOf(samples);
            obstacles = List.copyOf(obstacles);
        }
    }

    private final Context context;
    private final Function<String, Settings> settingsOfAnalyte;
    private final List<Determination> determinations = new ArrayList<>();
    private final List<Calibration> calibrations = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Part> appendix = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final Holds holds;
    private boolean controlRequired;

    /** A batch whose analytes share the settings of the job. */
    public Batch(Context context) {
        this(context, analyte -> context.settings());
    }

    /** A batch in which each analyte has settings of its own. */
    public Batch(Context context, Function<String, Settings> settingsOfAnalyte) {
        this.context = context;
        this.settingsOfAnalyte = settingsOfAnalyte;
        holds = new Holds(context.job());
        controlRequired = context.optionalFile(BatchSettings.HISTORY).isPresent();
    }

    /** The start of the keys of the parts about an analyte or a curve; no two names get the same. */
    public String prefix(String name) {
        return prefixes.computeIfAbsent(name, fresh -> {
            String plain = Labels.key(fresh) + "_";
            return prefixes.containsValue(plain) ? plain + (prefixes.size() + 1) + "_" : plain;
        });
    }

    /** Adds a calibration, whose failure holds the samples that use it, and gives the link to it. */
    public Link calibration(Calibration calibration, Predicate<Sample> users) {
        calibrations.add(calibration);
        String prefix = calibration.axes().prefix();
        calibration.requirements().forEach(check -> require(check.prefixed(prefix), "curve failed", users));
        return new Link("Show the calibration", context.job(), prefix + Calibration.CURVE);
    }

    /**
     * Adds a check whose failure holds some samples.
     *
     * @param cause a few words for the flag of each held result
     */
    public void require(Check check, String cause, Predicate<Sample> dependants) {
        holds.require(check, cause, dependants);
    }

    /** Holds every result if the batch has no control sample. */
    public void requireControl() {
        controlRequired = true;
    }

    /** Adds a determination. */
    public void add(Determination determination) {
        determinations.add(determination);
    }

    /** The determinations so far. */
    public List<Determination> determinations() {
        return List.copyOf(determinations);
    }

    /** Changes every determination. */
    public void revise(UnaryOperator<Determination> change) {
        determinations.replaceAll(change);
    }

    /** Adds a column to the results, filled from {@link Determination#details()}. */
    public void column(Column column) {
        columns.add(column);
    }

    /** Adds a part to the end of the report. */
    public void append(Part part) {
        appendix.add(part);
    }

    /** Adds a warning. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** Judges the batch and ends a result with it: results first, then checks, calibrations and appended parts. */
    public Result finish(Result.Builder result) {
        List<Determination> ordered = determinations.stream()
                .sorted(Comparator.comparingInt(each -> each.sample().row()))
                .map(this::inReportingUnit)
                .toList();
        result.warnAll(warnings);
        if (controlRequired && ordered.stream().noneMatch(each -> each.sample().countsAs(Role.CONTROL))) {
            holds.require(
                    Check.atLeast(
                            "control_present",
                            "Control samples",
                            0,
                            1,
                            "",
                            "The method needs a control sample in every batch, and no row has the role 'control'."),
                    "no control sample",
                    sample -> true);
        }
        QualityControl control = new QualityControl(context, holds, this::prefix, settingsOfAnalyte);
        List<Part> controlParts = control.judge(ordered, result);
        List<Replicates> samples = Replicates.of(ordered, context.settings());
        holds.requireAgreement(samples);
        new BatchReport(context, settingsOfAnalyte, holds, columns).write(ordered, samples, result);
        if (!holds.checks().isEmpty() || !controlParts.isEmpty()) {
            result.heading("Quality control")
                    .addAll(holds.checks())
                    .addAll(controlParts)
                    .warnAll(holds.warnings());
        }
        describeCalibrations(result);
        return result.addAll(appendix)
                .attach(new Calibration.All(calibrations))
                .attach(new Review(ordered.stream().map(Determination::sample).toList(), holds.obstacles(ordered)))
                .build();
    }

    private Determination inReportingUnit(Determination each) {
        String unit = settingsOfAnalyte.apply(each.sample().analyte()).get(ReleaseSettings.RESULT_UNIT);
        try {
            boolean wanted = each.sample().role() == Role.UNKNOWN && !unit.isEmpty();
            if (wanted && each.unit().isEmpty() && each.reading().range() != Reading.Range.NO_VALUE) {
                throw new InputException("the standards have no unit, so it cannot be reported in " + unit);
            }
            return wanted ? each.in(unit) : each;
        } catch (InputException e) {
            throw e.at(each.sample().label());
        }
    }

    private void describeCalibrations(Result.Builder result) {
        Table.Builder summary = Table.builder(
                "calibrations",
                "Summary of the curves",
                Column.of("name", "Curve"),
                Column.of("intercept", "a"),
                Column.of("slope", "b"),
                Column.of("curvature", "c"),
                Column.of("r", "r").rounded(Rounding.decimals(6)),
                Column.of("residual_sd", "Residual SD").asDetail(),
                Column.of("lod", "LOD").rounded(Rounding.significant(3)),
                Column.of("loq", "LOQ").rounded(Rounding.significant(3)),
                Column.of("unit", "Unit"));
        for (Calibration each : calibrations) {
            Result described = each.describe();
            Fit fit = each.fit();
            result.heading(described.title());
            described.parts().stream()
                    .filter(part -> !(part instanceof Table table && table.detail()))
                    .forEach(part -> result.add(part.prefixed(each.axes().prefix())));
            described.warnings().forEach(warning -> result.warn(described.title() + ": " + warning));
            summary.row(
                    each.axes().name(),
                    fit.intercept().value(),
                    fit.slope().value(),
                    fit.curvature().value(),
                    fit.r(),
                    fit.residualSd(),
                    each.lod(),
                    each.curveLoq(),
                    each.axes().x().unit());
        }
        if (!calibrations.isEmpty()) {
            result.add(summary.build());
        }
    }
}
