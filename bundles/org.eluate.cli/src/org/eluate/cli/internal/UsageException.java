package org.eluate.cli.internal;

/** A command was called wrongly, which gives exit status 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String problem) {
        super(problem);
    }
}
