package org.eluate.plots.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Axis.Tick;
import org.eluate.core.result.Rounding;

/** Chooses round values to label. */
final class Ticks {
    private static final int MOST = 60;

    private Ticks() {}

    static List<Tick> of(Axis axis, Scale scale, double pixelsApart) {
        if (axis.kind() == Axis.Kind.HIDDEN) {
            return List.of();
        } else if (!axis.ticks().isEmpty()) {
            return axis.ticks().stream()
                    .filter(tick -> scale.shows(tick.position()))
                    .toList();
        }
        return round(scale, pixelsApart);
    }

    static List<Tick> round(Scale scale, double pixelsApart) {
        double wanted = Math.max(2, Math.min(MOST / 3.0, scale.pixels() / pixelsApart));
        boolean decades = scale.logarithmic() && scale.high() > 10 * scale.low();
        return decades ? decades(scale, wanted) : even(scale, wanted);
    }

    private static List<Tick> even(Scale scale, double wanted) {
        double rough = (scale.high() - scale.low()) / wanted;
        if (!(rough > 0) || Double.isInfinite(rough)) {
            return List.of();
        }
        int exponent = (int) Math.floor(Math.log10(rough));
        double mantissa = rough / Math.pow(10, exponent);
        int multiple = mantissa > 7 ? 10 : mantissa > 3 ? 5 : mantissa > 1.4 ? 2 : 1;
        BigDecimal step =
                BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent).stripTrailingZeros();
        BigDecimal first = BigDecimal.valueOf(Math.ceil(scale.low() / step.doubleValue() - 1e-9));
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i < MOST; i++) {
            double value = first.add(BigDecimal.valueOf(i)).multiply(step).doubleValue();
            if (scale.shows(value)) {
                boolean tiny = value == 0 && step.scale() > 6;
                ticks.add(new Tick(
                        value, tiny ? "0" : Rounding.decimals(step.scale()).format(value)));
            }
        }
        return ticks;
    }

    private static List<Tick> decades(Scale scale, double wanted) {
        int first = (int) Math.floor(Math.log10(scale.low()));
        int last = (int) Math.ceil(Math.log10(scale.high()));
        int stride = (int) Math.max(1, Math.ceil((last - first) / wanted / 1.5));
        int[] multiples = (last - first) * 2 <= wanted + 2 ? new int[] {1, 2, 5} : new int[] {1};
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = first; exponent <= last; exponent += stride) {
            for (int multiple : multiples) {
                double value =
                        BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent).doubleValue();
                if (scale.shows(value)) {
                    ticks.add(new Tick(value, Rounding.DEFAULT.format(value)));
                }
            }
        }
        return ticks;
    }
}
