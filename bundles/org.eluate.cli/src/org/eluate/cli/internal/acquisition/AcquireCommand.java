package org.eluate.cli.internal.acquisition;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eluate.acquisition.Acquired;
import org.eluate.acquisition.Conditions;
import org.eluate.acquisition.Destination;
import org.eluate.acquisition.Snapshot;
import org.eluate.acquisition.Snapshot.State;
import org.eluate.acquisition.Station;
import org.eluate.cli.internal.Command;
import org.eluate.cli.internal.Console;
import org.eluate.cli.internal.Exit;
import org.eluate.cli.internal.Options;
import org.eluate.cli.internal.Outputs;
import org.eluate.cli.internal.UsageException;
import org.eluate.core.InputException;
import org.eluate.core.driver.Status;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Engine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code eluate acquire}. */
public final class AcquireCommand implements Command {
    private static final Duration GLANCE = Duration.ofMillis(100);
    private static final Duration SAME_TROUBLE = Duration.ofSeconds(3);

    private final Engine engine;
    private final Console console;
    private final ConditionOptions conditions;
    private volatile Consumer<Acquired> output = this::mention;

    public AcquireCommand(Engine engine, Console console) {
        this.engine = engine;
        this.console = console;
        conditions = new ConditionOptions(engine);
    }

    @Override
    public void declare(CommandSpec spec) {
        Options.positional(
                spec,
                "0",
                "0..1",
                "OUT",
                "The run's file; or a folder or project, where runs are named by their time.");
        Options.single(spec, "--method", "FILE", "Process each complete run with a method.");
        Options.single(spec, "--save-conditions", "FILE", "Write the conditions, for --conditions.");
        Options.flag(spec, "--recover", "Only recover the interrupted runs in OUT's folder.");
        Outputs.declare(spec);
        Options.flag(spec, "--strict", "Exit with 3 if a check fails, as after a gap.");
        conditions.declare(spec);
    }

    @Override
    public int run(ParseResult arguments) {
        Settings settings = conditions.read(arguments);
        Optional<Path> saved = Options.path(arguments, "--save-conditions");
        saved.ifPresent(file -> Conditions.write(settings, file));
        if (Options.paths(arguments).isEmpty()) {
            if (saved.isPresent()) {
                return Exit.DONE;
            }
            throw new UsageException("OUT is missing");
        }
        Path out = Options.paths(arguments).get(0);
        refuseReportOver(out, arguments);
        Outputs outputs = new Outputs(engine, console, arguments);
        Filing filing = new Filing(out, console);
        Consumer<Acquired> print = run -> {
            run.outcome().failures().forEach(console::error);
            outputs.add(run.outcome());
        };
        try (Station station =
                new Station(engine, run -> output.andThen(filing::enter).accept(run))) {
            boolean onlyRecover = arguments.hasMatchedOption("--recover");
            output = onlyRecover ? print : output;
            int recovered = station.recover(Destination.of(out)).size();
            if (!onlyRecover) {
                output = print;
                arm(station, settings, arguments, out);
                watch(station, settings);
            } else if (recovered == 0) {
                console.error("there is no interrupted run to recover");
            }
            outputs.finish();
            List<Acquired> runs = station.acquired();
            return exitStatus(runs.subList(onlyRecover ? 0 : recovered, runs.size()), station.snapshot(), arguments);
        }
    }

    private static void refuseReportOver(Path out, ParseResult arguments) {
        Stream<String> exports =
                Options.texts(arguments, "--export").stream().map(text -> text.replaceFirst(".*?=", ""));
        if (Stream.concat(Options.texts(arguments, "--report").stream(), exports)
                .anyMatch(name -> Path.of(name)
                        .toAbsolutePath()
                        .normalize()
                        .equals(out.toAbsolutePath().normalize()))) {
            throw new UsageException("a report cannot go into the run's own file");
        }
    }

    private void mention(Acquired recovered) {
        console.error(recovered.name() + ": " + recovered.summary());
    }

    private static void arm(Station station, Settings settings, ParseResult arguments, Path out) {
        Optional<Job> method = Options.path(arguments, "--method").map(JobFile::read);
        try {
            station.arm(settings, method, Destination.of(out));
        } catch (InputException e) {
            throw e.source().isEmpty() ? new UsageException(String.valueOf(e.getMessage())) : e;
        }
    }

    private void watch(Station station, Settings settings) {
        boolean manual = settings.get(Conditions.TRIGGER) == Conditions.Trigger.MANUAL;
        if (manual) {
            triggerOnEnter(station);
        }
        Snapshot told = Snapshot.IDLE;
        Map<Status.Reason, Long> lastSeen = new HashMap<>();
        while (!station.await(GLANCE)) {
            Snapshot now = station.snapshot();
            if (now.state() == State.WAITING
                    && (told.state() != State.WAITING || told.injection() != now.injection())) {
                console.error((manual ? "press Enter to start" : "waiting for START of") + " injection "
                        + now.injection() + " of " + now.injections());
            }
            if (!now.status().isOk() && now.state().isLive()) {
                Long before = lastSeen.put(now.status().reason(), System.nanoTime());
                if (before == null || System.nanoTime() - before > SAME_TROUBLE.toNanos()) {
                    console.error(now.progress() + ": " + now.status());
                }
            }
            console.report(now.state().label() + " " + now.progress(), now.fraction());
            told = now;
        }
    }

    private static void triggerOnEnter(Station station) {
        Thread keyboard = new Thread(
                () -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                        .lines()
                        .forEach(line -> station.trigger()),
                "Eluate keyboard");
        keyboard.setDaemon(true);
        keyboard.start();
    }

    private int exitStatus(List<Acquired> runs, Snapshot end, ParseResult arguments) {
        boolean explained = runs.stream()
                .flatMap(run -> run.outcome().failures().stream())
                .anyMatch(line -> line.contains(end.status().detail()));
        if (end.state() == State.FAILED && !explained) {
            console.error(end.status()
                    + (end.valves() == Snapshot.Valves.UNKNOWN
                            ? ". " + end.valves().label()
                            : ""));
        }
        if (end.state() == State.FAILED
                || end.state() == State.ABORTED
                || runs.stream().anyMatch(run -> !run.outcome().failures().isEmpty())) {
            return Exit.INPUT_FAILED;
        }
        boolean checkFailed =
                runs.stream().anyMatch(run -> run.outcome().result().verdict() == Verdict.FAIL);
        return checkFailed && arguments.hasMatchedOption("--strict") ? Exit.CHECK_FAILED : Exit.DONE;
    }
}
