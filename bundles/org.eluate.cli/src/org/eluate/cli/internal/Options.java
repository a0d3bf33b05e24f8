package org.eluate.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares and reads options, all as text, so that settings are parsed in one place for every front end. */
public final class Options {
    private Options() {}

    /** Help is a format string to picocli. */
    static String literal(String help) {
        return help.replace("%", "%%").replace("${", "$${");
    }

    public static void flag(CommandSpec spec, String name, String help) {
        spec.addOption(OptionSpec.builder(name)
                .type(boolean.class)
                .description(literal(help))
                .build());
    }

    public static void single(CommandSpec spec, String name, String label, String help) {
        spec.addOption(OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .description(literal(help))
                .build());
    }

    public static void repeated(CommandSpec spec, String name, String label, String help) {
        spec.addOption(OptionSpec.builder(name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(literal(help))
                .build());
    }

    /** Arguments at an index such as {@code 0} or {@code 1..*}, in a number such as {@code 1} or {@code 0..*}. */
    public static void positional(CommandSpec spec, String index, String arity, String label, String help) {
        spec.addPositional(PositionalParamSpec.builder()
                .index(index)
                .arity(arity)
                .required(!arity.startsWith("0"))
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(literal(help))
                .build());
    }

    public static void settings(CommandSpec spec, List<Setting<?>> settings) {
        for (Setting<?> setting : settings) {
            String name = "--" + setting.key();
            if (setting.kind() == Setting.Kind.FLAG) {
                flag(spec, name, help(setting));
                spec.addOption(OptionSpec.builder("--no-" + setting.key())
                        .type(boolean.class)
                        .hidden(setting.defaults().contains("false"))
                        .description("The opposite of " + name + ".")
                        .build());
            } else if (setting.kind().isRepeated()) {
                repeated(spec, name, label(setting), help(setting) + " May be repeated.");
            } else {
                single(spec, name, label(setting), help(setting));
            }
        }
    }

    private static String label(Setting<?> setting) {
        return switch (setting.kind()) {
            case INTEGER, NUMBER, NUMBERS -> "N";
            case CHOICE -> "WORD";
            case ROWS -> "FIELDS";
            case FLAG, TEXT, LINES -> "TEXT";
        };
    }

    private static String help(Setting<?> setting) {
        StringJoiner text = new StringJoiner(" ");
        text.add(setting.help().isEmpty() ? setting.label() + "." : setting.help());
        if (!setting.unit().isEmpty()) {
            text.add("Unit: " + setting.unit() + ".");
        }
        if (!setting.choices().isEmpty()) {
            text.add("One of: " + String.join(", ", setting.choices()) + ".");
        }
        if (!setting.fields().isEmpty()) {
            text.add("Written as '" + template(setting.fields()) + "'.");
        }
        if (!setting.defaults().isEmpty() && !setting.defaults().contains("false")) {
            text.add("Default: " + String.join(" ", setting.defaults()) + ".");
        }
        return text.toString();
    }

    static String template(List<Setting<?>> fields) {
        return String.join(
                " ",
                fields.stream()
                        .map(field -> field.key() + "="
                                + (field.choices().isEmpty() ? label(field) : String.join("|", field.choices())))
                        .toList());
    }

    public static List<String> texts(ParseResult parsed, String name) {
        return parsed.hasMatchedOption(name) ? parsed.matchedOption(name).originalStringValues() : List.of();
    }

    public static Optional<String> text(ParseResult parsed, String name) {
        return texts(parsed, name).stream().findFirst();
    }

    public static Optional<Path> path(ParseResult parsed, String name) {
        return text(parsed, name).map(Path::of);
    }

    /** Every argument that is no option, in order. */
    public static List<String> arguments(ParseResult parsed) {
        return parsed.matchedPositionalsSet().stream()
                .flatMap(each -> each.originalStringValues().stream())
                .toList();
    }

    public static List<Path> paths(ParseResult parsed) {
        return arguments(parsed).stream().map(Path::of).toList();
    }

    /** The settings that were given as options; a value that is not allowed is wrong usage. */
    public static Settings settings(ParseResult parsed, List<Setting<?>> declared) {
        Settings settings = Settings.DEFAULTS;
        for (Setting<?> setting : declared) {
            List<String> texts = texts(parsed, "--" + setting.key());
            if (setting.kind() == Setting.Kind.FLAG) {
                boolean off = parsed.hasMatchedOption("--no-" + setting.key());
                texts = off
                        ? List.of("false")
                        : texts.isEmpty() ? texts : List.of(texts.get(0).isEmpty() ? "true" : texts.get(0));
            }
            settings = settings.withTexts(setting.key(), texts);
        }
        try {
            return settings.checkedAgainst(declared);
        } catch (InputException e) {
            throw new UsageException(e.problem());
        }
    }
}
