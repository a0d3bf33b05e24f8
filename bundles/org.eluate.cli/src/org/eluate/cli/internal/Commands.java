package org.eluate.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.runtime.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Finds the command that was asked for, and loads no other. */
public final class Commands {
    private static final String FILES = "Files and plug-ins";

    private final Engine engine;
    private final Console console;

    record Entry(String name, String category, String description, Supplier<Command> command) {}

    public Commands(Engine engine, Console console) {
        this.engine = engine;
        this.console = console;
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry(
                "convert",
                FILES,
                "Writes an instrument file in the format that OUT's ending names.",
                () -> new ConvertCommand(engine, console)));
        entries.add(new Entry(
                "plugins",
                FILES,
                "Lists the plug-ins, and says why any did not load.",
                () -> new PluginsCommand(engine, console)));
        entries.add(new Entry(
                "run",
                FILES,
                "Recomputes saved jobs, with their manual edits.",
                () -> new RunCommand(engine, console)));
        entries.addAll(ProjectCommands.entries(engine, console));
        entries.addAll(AcquisitionCommands.entries(engine, console));
        if (engine.extensions().all(Analysis.class).stream()
                .anyMatch(analysis -> analysis.id().equals("validate"))) {
            entries.add(new Entry(
                    "new-study",
                    "Validation",
                    "Starts a validation study, with an empty table for each characteristic.",
                    () -> new NewStudyCommand(engine, console)));
        }
        for (Extension<Analysis> analysis : engine.extensions().all(Analysis.class)) {
            String category = analysis.attribute("category");
            entries.add(new Entry(
                    analysis.id(),
                    category.isEmpty() ? "Other analyses" : category,
                    analysis.description(),
                    () -> new AnalysisCommand(engine, console, analysis.id())));
        }
        return entries;
    }

    public int execute(String... args) {
        String name = args.length == 0 ? "--help" : args[0];
        List<Entry> family = entries().stream()
                .filter(each -> each.name().startsWith(name + " "))
                .toList();
        if (!family.isEmpty()) {
            return executeOneOf(family, args);
        } else if (List.of(args).equals(List.of("help", "--all"))) {
            return entries().stream()
                    .mapToInt(each -> execute(each, new String[] {"--help"}))
                    .max()
                    .orElse(Exit.DONE);
        } else if (name.equals("help") && args.length > 1) {
            return execute(Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help"))
                    .toArray(String[]::new));
        } else if (List.of("--help", "-h", "help").contains(name)) {
            console.print(Overview.of(entries()));
            return Exit.DONE;
        } else if (List.of("--version", "-V").contains(name)) {
            console.print("Eluate " + engine.version());
            return Exit.DONE;
        }
        Optional<Entry> entry =
                entries().stream().filter(each -> each.name().equals(name)).findFirst();
        if (entry.isEmpty()) {
            console.error("'" + name + "' is neither a command nor a file." + suggestion(name) + " See: eluate --help");
            return Exit.WRONG_USAGE;
        }
        int status = execute(entry.get(), Arrays.copyOfRange(args, 1, args.length));
        return console.outputFailed() ? Exit.INPUT_FAILED : status;
    }

    /** Runs a command of two words, such as {@code project create}. */
    private int executeOneOf(List<Entry> family, String[] args) {
        String second = args.length > 1 ? args[1] : "";
        if (second.equals("--help") || second.equals("-h")) {
            console.print(Overview.listing(family).strip());
            return Exit.DONE;
        }
        List<String> names = family.stream().map(Entry::name).toList();
        int found = names.indexOf(args[0] + " " + second);
        if (found < 0) {
            console.error("the commands are: " + String.join(", ", names));
            return Exit.WRONG_USAGE;
        }
        return execute(family.get(found), Arrays.copyOfRange(args, 2, args.length));
    }

    private int execute(Entry entry, String[] args) {
        try {
            Command command = entry.command().get();
            CommandLine line = parser(entry, command);
            ParseResult parsed = line.parseArgs(args);
            if (parsed.isUsageHelpRequested()) {
                console.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
                return Exit.DONE;
            }
            return parsed.isVersionHelpRequested() ? execute("--version") : command.run(parsed);
        } catch (ParameterException | UsageException e) {
            console.error(e.getMessage() + ". See: eluate " + entry.name() + " --help");
            return Exit.WRONG_USAGE;
        } catch (InputException e) {
            console.error(e);
        } catch (OutOfMemoryError e) {
            console.error(InputException.of(e));
        } catch (RuntimeException | LinkageError e) {
            console.error(
                    new InputException(entry.name() + " failed: " + e + " (ELUATE_DEBUG=1 shows where)").causedBy(e));
        }
        return Exit.INPUT_FAILED;
    }

    private static CommandLine parser(Entry entry, Command command) {
        CommandSpec spec = CommandSpec.create().name("eluate " + entry.name());
        spec.usageMessage()
                .description(Options.literal(entry.description()))
                .sortOptions(false)
                .abbreviateSynopsis(true);
        spec.usageMessage().width(110).longOptionsMaxWidth(32);
        spec.parser().expandAtFiles(false).separator("=");
        command.declare(spec);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .hidden(true)
                .build());
        return new CommandLine(spec);
    }

    private String suggestion(String typed) {
        String start = typed.substring(0, Math.min(3, typed.length()));
        return entries().stream()
                .map(Entry::name)
                .filter(name -> name.startsWith(start))
                .min(Comparator.comparingInt(name -> Math.abs(name.length() - typed.length())))
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
    }
}
