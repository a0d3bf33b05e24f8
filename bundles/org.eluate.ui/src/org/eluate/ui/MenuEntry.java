package org.eluate.ui;

/** Something that the analyst can choose from a menu or a bar. A failure of its action is shown as a message. */
public record MenuEntry(String label, Runnable action) {}
