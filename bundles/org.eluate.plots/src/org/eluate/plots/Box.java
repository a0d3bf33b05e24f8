package org.eluate.plots;

/** A rectangle in pixels. */
public record Box(double left, double top, double right, double bottom) {
    /** Its width. */
    public double width() {
        return right - left;
    }

    /** Its height. */
    public double height() {
        return bottom - top;
    }

    /** Whether a point is inside it or on its edge. */
    public boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    /** Whether it shares some area with another. */
    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** Its corners as a closed line, for a {@link Surface}. */
    public double[] outline() {
        return new double[] {left, top, right, top, right, bottom, left, bottom, left, top};
    }
}
