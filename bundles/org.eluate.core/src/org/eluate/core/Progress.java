package org.eluate.core;

import java.util.concurrent.CancellationException;

/** How long work tells of its advance and learns that it is no longer wanted. Safe to call from any thread. */
public interface Progress {
    /** For callers that neither watch nor cancel. */
    Progress NONE = (task, fraction) -> {};

    /** Says what is being done, and how much of the whole is finished, from 0 to 1. */
    void report(String task, double fraction);

    /** Whether the work should stop. */
    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancellationException} if the work should stop. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
