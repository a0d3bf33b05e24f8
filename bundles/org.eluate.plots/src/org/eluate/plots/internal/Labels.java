package org.eluate.plots.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.plots.Box;
import org.eluate.plots.Surface;

/** Places text within the axes so that none collides; text that finds no room is left out. */
final class Labels {
    private static final double GAP = 3;

    private final Surface surface;
    private final Box area;
    private final boolean overImage;
    private final List<Box> taken = new ArrayList<>();

    Labels(Surface surface, Box area, boolean overImage) {
        this.surface = surface;
        this.area = area;
        this.overImage = overImage;
    }

    void above(String text, double x, double y, int rgb) {
        if (area.contains(x, y)) {
            double left = x - surface.textWidth(text) / 2;
            double top = y - surface.textHeight() - GAP - 1;
            double higher = top - surface.textHeight();
            if (overImage) {
                // A spot has room under it too, where a peak of a trace has none.
                place(text, rgb, left, top, left, y + GAP + 1, left, higher);
            } else {
                place(text, rgb, left, top, left, higher);
            }
        }
    }

    void besideUpright(String text, double x, int rgb) {
        double left = x + GAP + surface.textWidth(text) > area.right() ? x - GAP - surface.textWidth(text) : x + GAP;
        double top = area.top() + 1;
        double line = surface.textHeight();
        place(text, rgb, left, top, left, top + line, left, top + 2 * line, left, top + 3 * line);
    }

    void onLevel(String text, double y, int rgb) {
        double left = area.right() - surface.textWidth(text) - GAP;
        double top = y - surface.textHeight() - 1;
        place(text, rgb, left, top, left, y + 1, area.left() + GAP, top, area.left() + GAP, y + 1);
    }

    private void place(String text, int rgb, double... corners) {
        double width = surface.textWidth(text);
        double height = surface.textHeight();
        for (int i = 0; i < corners.length && !text.isEmpty() && width + 2 < area.width(); i += 2) {
            double left = Math.max(area.left() + 1, Math.min(area.right() - width - 1, corners[i]));
            double top = Math.max(area.top(), Math.min(area.bottom() - height, corners[i + 1]));
            Box box = new Box(left - 2, top, left + width + 2, top + height - 0.5);
            if (taken.stream().noneMatch(box::overlaps)) {
                taken.add(box);
                surface.fill(box.outline(), Colours.WHITE, overImage ? 0.85 : 0.6);
                surface.text(text, left, top, rgb);
                return;
            }
        }
    }
}
