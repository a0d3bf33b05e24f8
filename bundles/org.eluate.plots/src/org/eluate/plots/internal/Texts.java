package org.eluate.plots.internal;

import org.eluate.plots.Surface;

final class Texts {
    private static final int LONGEST = 200;

    private Texts() {}

    /** The text, or as much of it as fits before an ellipsis. */
    static String fitted(Surface surface, String text, double width) {
        if (text.length() <= LONGEST && surface.textWidth(text) <= width) {
            return text;
        }
        int length = Math.min(text.length(), LONGEST);
        while (length > 1 && surface.textWidth(text.substring(0, length) + "…") > width) {
            length--;
        }
        return text.substring(0, length) + "…";
    }
}
