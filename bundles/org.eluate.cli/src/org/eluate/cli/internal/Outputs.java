package org.eluate.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.core.format.Probe;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.core.report.ReportFormat;
import org.eluate.core.result.Result;
import org.eluate.runtime.Engine;
import org.eluate.runtime.ResultJson;
import org.eluate.runtime.support.TableExport;
import org.eluate.runtime.support.UserPreferences;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Where results go: to the terminal as text or JSON, into reports, and into plain tables. */
public final class Outputs {
    private final Engine engine;
    private final Console console;
    private final ParseResult arguments;
    private final List<Path> reports;
    private final List<String> exports;
    private final List<Outcome> kept = new ArrayList<>();
    private boolean first = true;

    public Outputs(Engine engine, Console console, ParseResult arguments) {
        this.engine = engine;
        this.console = console;
        this.arguments = arguments;
        reports = Options.texts(arguments, "--report").stream().map(Path::of).toList();
        exports = Options.texts(arguments, "--export");
        List<String> endings = engine.extensions().all(ReportFormat.class).stream()
                .map(Extension::id)
                .toList();
        for (Path report : reports) {
            if (!endings.contains(Probe.endingOf(report))) {
                throw new UsageException("--report " + report + " must end in one of ." + String.join(", .", endings));
            }
        }
        if (!exports.stream().allMatch(export -> export.matches("(?i)\\w+=.+\\.csv"))) {
            throw new UsageException("--export takes a table and a file, as in peaks=peaks.csv");
        }
    }

    public static void declare(CommandSpec spec) {
        Options.flag(spec, "--json", "Print one JSON object a line, at full precision.");
        Options.repeated(spec, "--report", "OUT", "Write a report: .html, .pdf, .xlsx or .csv.");
        Options.single(spec, "--laboratory", "NAME", "The name on reports, instead of the one in the preferences.");
        Options.repeated(spec, "--export", "TABLE=OUT", "Write one table as plain CSV, which other commands can read.");
    }

    /** Makes a result that no analysis made, such as a listing. */
    public static Outcome outcomeOf(Engine engine, String command, Result result) {
        return new Outcome(result, new Provenance(Job.of(command), engine.version(), List.of(), List.of()), List.of());
    }

    /** Prints one result that no analysis made, and writes its reports. */
    public void only(String command, Result result) {
        add(outcomeOf(engine, command, result));
        finish();
    }

    public void add(Outcome outcome) {
        if (arguments.hasMatchedOption("--json")) {
            console.print(ResultJson.of(outcome));
        } else {
            console.print((first ? "" : "\n") + ResultText.of(outcome.result()));
        }
        first = false;
        if (!reports.isEmpty() || !exports.isEmpty()) {
            kept.add(outcome);
        }
    }

    public void finish() {
        if (kept.isEmpty()) {
            return;
        }
        UserPreferences saved = UserPreferences.load();
        UserPreferences user = new UserPreferences(
                Options.text(arguments, "--laboratory").orElse(saved.laboratory()), saved.analyst());
        for (Path report : reports) {
            engine.write(user.report(kept), notAnInput(report));
        }
        for (String export : exports) {
            String[] tableAndFile = export.split("=", 2);
            List<Result> results = kept.stream().map(Outcome::result).toList();
            TableExport.write(results, tableAndFile[0], notAnInput(Path.of(tableAndFile[1])));
        }
    }

    private Path notAnInput(Path output) {
        kept.forEach(outcome -> outcome.provenance().files().forEach(file -> refuseSame(output, file.path())));
        Options.paths(arguments).forEach(input -> refuseSame(output, input));
        return output;
    }

    static Path notAnInput(Path output, Job job) {
        job.inputs().values().forEach(files -> files.forEach(file -> refuseSame(output, file)));
        return output;
    }

    static void refuseSame(Path output, Path input) {
        try {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new InputException(output.toString(), "", "it is an input, and inputs are never overwritten");
            }
        } catch (IOException e) {
            throw InputException.of(output, e);
        }
    }
}
