package org.eluate.cli.internal.acquisition;

import java.util.List;
import java.util.Set;
import org.eluate.acquisition.Conditions;
import org.eluate.cli.internal.Options;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Engine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The conditions as options, which {@code acquire} and {@code serve} share. */
record ConditionOptions(Engine engine) {
    private static final Set<String> OWN_OPTIONS = Set.of(
            "conditions",
            "save-conditions",
            "method",
            "recover",
            "strict",
            "json",
            "report",
            "laboratory",
            "export",
            "listen",
            "http-port",
            "public-url",
            "token-file",
            "help",
            "version");

    void declare(CommandSpec spec) {
        Options.single(spec, "--conditions", "FILE", "Take saved conditions. Options override them.");
        Options.settings(spec, declared());
    }

    Settings read(ParseResult arguments) {
        Settings saved = Options.path(arguments, "--conditions")
                .map(file -> Conditions.read(file, engine.extensions()))
                .orElse(Settings.DEFAULTS);
        return saved.overriddenBy(Options.settings(arguments, declared()));
    }

    // A plug-in's setting that is named like an option must not break the command for everyone.
    private List<Setting<?>> declared() {
        return Conditions.all(engine.extensions()).stream()
                .filter(setting -> !OWN_OPTIONS.contains(setting.key()))
                .toList();
    }
}
