package org.eluate.cli.internal;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One subcommand of {@code eluate}. */
public interface Command {
    /** Declares its arguments and options. */
    void declare(CommandSpec spec);

    /** Does the work, and returns an {@link Exit} status. An {@code InputException} gives status 1. */
    int run(ParseResult arguments);
}
