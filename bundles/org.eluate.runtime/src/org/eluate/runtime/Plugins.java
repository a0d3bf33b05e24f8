package org.eluate.runtime;

import java.util.List;
import org.eluate.runtime.internal.plugins.Registry;

/** The plug-ins of the running product. */
public final class Plugins {
    private static final Registry REGISTRY = new Registry();
    private static final Engine ENGINE = new Engine(REGISTRY, REGISTRY.version());

    /**
     * One extension, or one jar that gave none.
     *
     * @param point the extension point; empty for a jar
     * @param bundle the contributing bundle, or the jar's path
     * @param problem why it did not load; empty if it did
     */
    public record Status(String point, String id, String name, String bundle, String version, String problem) {}

    private Plugins() {}

    /** The engine over the installed plug-ins. */
    public static Engine engine() {
        return ENGINE;
    }

    /** The faults that show without loading anything: jars that were refused, and faulty or duplicate declarations. */
    public static List<Status> problems() {
        return REGISTRY.problems();
    }

    /** Loads every extension, and says how each fared. Includes the {@link #problems()}. */
    public static List<Status> inspect() {
        return REGISTRY.inspect();
    }
}
