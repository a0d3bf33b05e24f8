package org.eluate.ui.internal.kit;

import java.util.ArrayList;
import java.util.List;

/** The lines under the perspective bar that tell without interrupting. */
public final class Notices {
    public static final Listeners CHANGES = new Listeners();
    private static final int MOST = 3;
    private static final List<String> LINES = new ArrayList<>();

    private Notices() {}

    public static void show(String sentence) {
        if (!LINES.contains(sentence)) {
            LINES.add(sentence);
            LINES.subList(0, Math.max(0, LINES.size() - MOST)).clear();
            CHANGES.fire();
        }
    }

    public static void dismiss() {
        if (!LINES.isEmpty()) {
            LINES.clear();
            CHANGES.fire();
        }
    }

    public static List<String> lines() {
        return List.copyOf(LINES);
    }
}
