package org.eluate.cli.internal;

import java.util.List;
import org.eluate.cli.internal.Commands.Entry;

/** The text of {@code eluate --help}. */
final class Overview {
    private Overview() {}

    static String of(List<Entry> entries) {
        return """
                Eluate takes a laboratory from a detector's signal to a result it can defend.

                Usage: eluate [FILE... | PROJECT]     open the workbench
                       eluate COMMAND [ARGUMENTS]     run a command, with no display
                       eluate COMMAND --help          its arguments and settings
                       eluate help --all              those of every command
                       eluate --version
                """ + listing(entries)
                + "\nExit status: 0 done, 1 some input failed, 2 wrong usage, 3 a check failed under --strict.";
    }

    static String listing(List<Entry> entries) {
        StringBuilder text = new StringBuilder();
        int width =
                entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(0) + 2;
        for (String category :
                entries.stream().map(Entry::category).distinct().sorted().toList()) {
            text.append('\n').append(category).append('\n');
            entries.stream()
                    .filter(entry -> entry.category().equals(category))
                    .forEach(entry -> text.append("  ")
                            .append(entry.name())
                            .append(" ".repeat(width - entry.name().length()))
                            .append(entry.description())
                            .append('\n'));
        }
        return text.toString();
    }
}
