package org.eluate.plots.internal;

/** Maps values between two ends to pixels. Either may run backwards. */
record Scale(double start, double end, double startPixel, double endPixel, boolean logarithmic) {
    double pixel(double value) {
        return startPixel + (along(value) - along(start)) / (along(end) - along(start)) * (endPixel - startPixel);
    }

    double value(double pixel) {
        double along = along(start) + (pixel - startPixel) / (endPixel - startPixel) * (along(end) - along(start));
        return logarithmic ? Math.pow(10, along) : along;
    }

    double low() {
        return Math.min(start, end);
    }

    double high() {
        return Math.max(start, end);
    }

    double pixels() {
        return Math.abs(endPixel - startPixel);
    }

    boolean shows(double value) {
        double slack = 1e-9 * (high() - low());
        return value >= low() - slack && value <= high() + slack;
    }

    private double along(double value) {
        return logarithmic ? Math.log10(Math.max(value, Double.MIN_NORMAL)) : value;
    }
}
