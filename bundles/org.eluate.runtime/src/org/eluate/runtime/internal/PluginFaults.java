package org.eluate.runtime.internal;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eluate.core.Extension;
import org.eluate.core.InputException;

/** Turns whatever a plug-in throws into one line that names it. */
public final class PluginFaults {
    private PluginFaults() {}

    public static <T> T guard(Extension<?> extension, Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            throw InputException.of(e);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new InputException("the plug-in '" + extension.id() + "' of " + extension.bundle() + " failed: " + e)
                    .causedBy(e);
        }
    }
}
