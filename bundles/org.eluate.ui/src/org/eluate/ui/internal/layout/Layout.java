package org.eluate.ui.internal.layout;

/**
 * An arrangement of views.
 *
 * @param name empty for a perspective's own arrangement
 * @param perspective the id of the perspective whose work it shows
 */
public record Layout(String name, String perspective, Area window) {
    public Layout named(String newName) {
        return new Layout(newName, perspective, window);
    }
}
