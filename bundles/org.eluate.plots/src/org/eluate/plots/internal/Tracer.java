package org.eluate.plots.internal;

import org.eluate.core.plot.Series;

/** Turns a series into pixels. Of many points in one column of pixels it keeps the extremes, so no peak is lost. */
record Tracer(Scale x, Scale y, Summaries summaries) {
    private static final int POINTS_PER_COLUMN = 4;

    double[] trace(Series series) {
        if (!series.isRising()) {
            return thinned(series);
        }
        int from = Math.max(0, Summaries.firstFrom(series, x.low()) - 1);
        int to = Math.min(series.size(), Summaries.firstFrom(series, x.high()) + 1);
        int columns = (int) Math.ceil(x.pixels());
        PointList points = new PointList();
        if (to - from <= POINTS_PER_COLUMN * columns) {
            addAll(series, from, to, points);
            return points.take();
        }
        Scale byColumn = new Scale(x.low(), x.high(), 0, columns, x.logarithmic());
        addAll(series, from, ++from, points);
        for (int column = 1; column <= columns; column++) {
            int end = Math.max(from, column == columns ? to - 1 : Summaries.firstFrom(series, byColumn.value(column)));
            addColumn(series, from, end, points);
            from = end;
        }
        addAll(series, from, to, points);
        return points.take();
    }

    private void addColumn(Series series, int from, int to, PointList points) {
        if (to - from <= 2) {
            addAll(series, from, to, points);
            return;
        }
        Range range = summaries.of(series, from, to);
        double pixel = x.pixel(series.x((from + to) / 2));
        if (!range.isEmpty()) {
            boolean falling = series.y(from) > series.y(to - 1);
            points.add(pixel, y.pixel(falling ? range.high() : range.low()));
            points.add(pixel, y.pixel(falling ? range.low() : range.high()));
        }
        if (range.hasGap()) {
            points.add(pixel, Double.NaN);
        }
    }

    private void addAll(Series series, int from, int to, PointList points) {
        for (int i = from; i < to; i++) {
            points.add(x.pixel(series.x(i)), y.pixel(series.y(i)));
        }
    }

    private double[] thinned(Series series) {
        PointList points = new PointList();
        double lastX = Double.NaN;
        double lastY = Double.NaN;
        for (int i = 0; i < series.size(); i++) {
            double pixelX = x.pixel(series.x(i));
            double pixelY = y.pixel(series.y(i));
            if (!(Math.abs(pixelX - lastX) + Math.abs(pixelY - lastY) < 0.6) || i == series.size() - 1) {
                points.add(pixelX, pixelY);
                lastX = pixelX;
                lastY = pixelY;
            }
        }
        return points.take();
    }
}
