package org.eluate.core.signal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eluate.core.InputException;

/** A block of diode-array spectra: one value for each time and wavelength. Immutable. */
public final class Spectra implements Channel {
    private final String name;
    private final String unit;
    private final TimeAxis time;
    private final double[] wavelengths;
    private final double[] values;

    /** Copies rising wavelengths in nm, and values laid out one whole spectrum after another. */
    public Spectra(String name, String unit, TimeAxis time, double[] wavelengthsNm, double[] values) {
        if ((long) time.size() * wavelengthsNm.length != values.length || values.length == 0) {
            throw new IllegalArgumentException(
                    values.length + " values for " + time.size() + " spectra of " + wavelengthsNm.length);
        }
        this.name = name;
        this.unit = unit;
        this.time = time;
        this.wavelengths = wavelengthsNm.clone();
        this.values = values.clone();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public TimeAxis time() {
        return time;
    }

    /** A copy of the wavelengths. */
    public double[] wavelengthsNm() {
        return wavelengths.clone();
    }

    /** One value. */
    public double value(int timeIndex, int wavelengthIndex) {
        return values[timeIndex * wavelengths.length + wavelengthIndex];
    }

    /** The spectrum at one point in time. */
    public double[] spectrum(int timeIndex) {
        return Arrays.copyOfRange(values, timeIndex * wavelengths.length, (timeIndex + 1) * wavelengths.length);
    }

    /**
     * The trace at the recorded wavelength nearest to the one asked for. Its name says which that is.
     *
     * @throws InputException if the wavelength is outside the recorded range
     */
    public Signal at(double nm) {
        int last = wavelengths.length - 1;
        double margin = last == 0 ? 0.5 : (wavelengths[last] - wavelengths[0]) / last / 2;
        if (!(nm >= wavelengths[0] - margin && nm <= wavelengths[last] + margin)) {
            throw new InputException("there is no trace at " + plain(nm) + " nm; the spectra run from "
                    + plain(wavelengths[0]) + " to " + plain(wavelengths[last]) + " nm");
        }
        int nearest = 0;
        for (int w = 1; w <= last; w++) {
            if (Math.abs(wavelengths[w] - nm) < Math.abs(wavelengths[nearest] - nm)) {
                nearest = w;
            }
        }
        int column = nearest;
        double[] trace = IntStream.range(0, time.size())
                .mapToDouble(t -> value(t, column))
                .toArray();
        return Signal.of(name + " at " + plain(wavelengths[column]) + " nm", unit, time, trace);
    }

    /** The greatest value of each spectrum, which shows every compound whatever it absorbs. */
    public Signal maximumPlot() {
        double[] trace = IntStream.range(0, time.size())
                .mapToDouble(t -> Arrays.stream(spectrum(t)).max().orElseThrow())
                .toArray();
        return Signal.of(name + ", maximum over all wavelengths", unit, time, trace);
    }

    @Override
    public double min() {
        return Extremes.min(values);
    }

    @Override
    public double max() {
        return Extremes.max(values);
    }

    private static String plain(double nm) {
        return new BigDecimal(Float.toString((float) nm)).stripTrailingZeros().toPlainString();
    }
}
