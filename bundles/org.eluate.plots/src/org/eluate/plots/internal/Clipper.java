package org.eluate.plots.internal;

import java.util.function.Consumer;
import org.eluate.plots.Box;

/** Cuts shapes to a box. Surfaces cannot be left to do it: deep zoom gives coordinates that overflow theirs. */
record Clipper(Box box) {
    /** Gives each visible stretch of a line. A point that is not finite breaks the line. */
    void line(double[] points, Consumer<double[]> stretches) {
        PointList stretch = new PointList();
        for (int i = 0; i + 3 < points.length; i += 2) {
            double dx = points[i + 2] - points[i];
            double dy = points[i + 3] - points[i + 1];
            double[] part = {0, Double.isFinite(dx + dy) ? 1 : -1};
            narrow(part, points[i], dx, box.left(), box.right());
            narrow(part, points[i + 1], dy, box.top(), box.bottom());
            boolean visible = part[0] <= part[1];
            if (visible) {
                if (stretch.size() == 0) {
                    stretch.add(points[i] + part[0] * dx, points[i + 1] + part[0] * dy);
                }
                stretch.add(points[i] + part[1] * dx, points[i + 1] + part[1] * dy);
            }
            if (stretch.size() > 0 && (!visible || part[1] < 1 || i + 4 == points.length)) {
                stretches.accept(stretch.take());
            }
        }
    }

    private static void narrow(double[] part, double start, double change, double low, double high) {
        if (change != 0) {
            double first = (low - start) / change;
            double second = (high - start) / change;
            part[0] = Math.max(part[0], Math.min(first, second));
            part[1] = Math.min(part[1], Math.max(first, second));
        } else if (start < low || start > high) {
            part[1] = -1;
        }
    }

    /** The visible part of a polygon, by Sutherland and Hodgman's method. */
    double[] polygon(double[] points) {
        double[] cut = cut(cut(points, 0, box.left(), 1), 0, box.right(), -1);
        return cut(cut(cut, 1, box.top(), 1), 1, box.bottom(), -1);
    }

    private static double[] cut(double[] points, int axis, double edge, int inward) {
        PointList kept = new PointList();
        for (int i = 0; i < points.length; i += 2) {
            int next = (i + 2) % points.length;
            double here = (points[i + axis] - edge) * inward;
            double there = (points[next + axis] - edge) * inward;
            if (here >= 0) {
                kept.add(points[i], points[i + 1]);
            }
            if (here * there < 0) {
                double share = here / (here - there);
                kept.add(
                        points[i] + share * (points[next] - points[i]),
                        points[i + 1] + share * (points[next + 1] - points[i + 1]));
            }
        }
        return kept.take();
    }
}
