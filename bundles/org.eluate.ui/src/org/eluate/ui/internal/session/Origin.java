package org.eluate.ui.internal.session;

/**
 * Where a session's job is kept.
 *
 * @param name of the job's file or of the saved result; empty if it is kept nowhere
 */
public record Origin(String name) {
    public static final Origin NONE = new Origin("");
}
