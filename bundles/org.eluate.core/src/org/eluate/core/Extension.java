package org.eluate.core;

/**
 * One contribution to an extension point. Everything but {@link #get()} is answered from {@code plugin.xml}, without
 * loading the plug-in.
 *
 * @param <T> the interface of the extension point
 */
public interface Extension<T> {
    /** The value of an attribute in {@code plugin.xml}, or an empty string. */
    String attribute(String name);

    /** The symbolic name of the contributing bundle. */
    String bundle();

    /**
     * The one shared instance, which may be used from several threads.
     *
     * @throws InputException naming the plug-in, if it cannot be loaded
     */
    T get();

    /** The stable name by which methods and commands refer to it. */
    default String id() {
        return attribute("id");
    }

    /** Its name for people. */
    default String name() {
        return attribute("name");
    }

    /** One sentence on what it does. */
    default String description() {
        return attribute("description");
    }
}
