package org.eluate.cli.internal;

/** The exit statuses that scripts rely on. */
public final class Exit {
    public static final int DONE = 0;
    public static final int INPUT_FAILED = 1;
    public static final int WRONG_USAGE = 2;
    public static final int CHECK_FAILED = 3;

    private Exit() {}
}
