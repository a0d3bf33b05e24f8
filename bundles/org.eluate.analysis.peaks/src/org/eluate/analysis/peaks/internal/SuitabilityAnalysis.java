package org.eluate.analysis.peaks.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.analysis.peaks.internal.Replicates.Injection;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;

/** System suitability from replicate injections: their repeatability, and the method's limits in each of them. */
public final class SuitabilityAnalysis implements Analysis {
    private static final String GROUP = "Replicate injections";
    private static final Input RUNS = Input.run("runs", "Replicate injections").all();

    private static final Setting<Double> AREA_RSD = Setting.number("max-area-rsd", "Greatest RSD of area", 2)
            .unit("%")
            .above(0)
            .in(GROUP);
    private static final Setting<Double> TIME_RSD = Setting.number("max-time-rsd", "Greatest RSD of time", 1)
            .unit("%")
            .above(0)
            .in(GROUP);
    private static final Setting<Integer> INJECTIONS =
            Setting.integer("min-injections", "Fewest injections", 5).atLeast(2).in(GROUP);

    @Override
    public List<Input> inputs() {
        return List.of(RUNS);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> settings = new ArrayList<>(List.of(AREA_RSD, TIME_RSD, INJECTIONS));
        settings.addAll(Integrator.settings(installed));
        return settings;
    }

    @Override
    public List<EditAction> editActions() {
        return Integrator.EDIT_ACTIONS;
    }

    @Override
    public Result run(Context context) {
        Result.Builder result = Result.builder("System suitability");
        List<Injection> injections = integrate(context, result);
        Replicates replicates = new Replicates(injections, Compounds.names(context.settings()));
        result.add(Check.atLeast(
                "injections",
                "Injections",
                injections.size(),
                context.get(INJECTIONS),
                "",
                injections.size() + " of " + context.files(RUNS).size() + " runs were integrated."));
        result.addAll(replicates.checks(context.get(AREA_RSD), context.get(TIME_RSD)));
        for (int limit = 0; limit < injections.get(0).found().checks().size(); limit++) {
            result.add(inEvery(injections, limit));
        }
        return result.add(replicates.summary())
                .add(replicates.table())
                .add(replicates.plot())
                .warnAll(replicates.warnings())
                .build();
    }

    private static List<Injection> integrate(Context context, Result.Builder result) {
        List<Path> files = context.files(RUNS);
        List<Injection> injections = new ArrayList<>();
        List<InputException> failures = new ArrayList<>();
        for (Path file : files) {
            context.progress().report("Integrating " + file.getFileName(), (double) injections.size() / files.size());
            try {
                Integration found = Integrator.integrate(
                        context.readSignal(file),
                        context.settings(),
                        Integrator.editsOf(file, context.job().edits()),
                        context.extensions(),
                        context.progress());
                found.warnings().forEach(warning -> result.warn(file.getFileName() + ": " + warning));
                injections.add(
                        new Injection(String.valueOf(file.getFileName()), found, Integrator.jobOf(file, context)));
            } catch (InputException failure) {
                failures.add(failure.in(file.toString()));
            }
        }
        if (injections.isEmpty()) {
            throw failures.get(0);
        }
        failures.forEach(context::reportFailure);
        return injections;
    }

    /** One limit over all injections. It shows the first that fails, or else the mean. */
    private static Check inEvery(List<Injection> injections, int limit) {
        List<Check> checks = injections.stream()
                .map(injection -> injection.found().checks().get(limit))
                .toList();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < checks.size(); i++) {
            lines.add(injections.get(i).name() + ": " + checks.get(i).working()
                    + (checks.get(i).verdict() == Verdict.FAIL ? " (fail)" : ""));
        }
        Check shown = checks.stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .findFirst()
                .orElse(checks.get(0));
        double statistic = shown.verdict() == Verdict.FAIL
                ? shown.statistic()
                : checks.stream().mapToDouble(Check::statistic).average().orElseThrow();
        return new Check(
                shown.key(),
                shown.label() + ", in every injection",
                statistic,
                shown.unit(),
                shown.criterion(),
                shown.verdict(),
                String.join("\n", lines));
    }
}
