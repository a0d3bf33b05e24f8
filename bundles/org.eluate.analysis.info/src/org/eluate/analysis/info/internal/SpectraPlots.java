package org.eluate.analysis.info.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.ColourScale;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Raster;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Rounding;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.Spectra;
import org.eluate.core.signal.TimeAxis;

/** The pictures of channels. */
final class SpectraPlots {
    private static final Axis TIME = Axis.of("Time", "min");
    static final Axis WAVELENGTH = Axis.of("Wavelength", "nm");

    private SpectraPlots() {}

    static Plot trace(String key, Signal signal) {
        Layer line = new Layer.Line("", Series.of(signal), Style.INK);
        return Plot.of(key, signal.name(), TIME, Axis.of("Signal", signal.unit()), List.of(line));
    }

    static Plot map(String key, Spectra spectra) {
        TimeAxis time = spectra.time();
        double[] nm = spectra.wavelengthsNm();
        double nmStep = nm.length > 1 ? (nm[nm.length - 1] - nm[0]) / (nm.length - 1) : 1;
        // An image has even cells, so each takes the nearest recorded time and wavelength.
        int[] timeOf = IntStream.range(0, time.size())
                .map(column -> time.nearest(time.startMin() + column * time.stepMin()))
                .toArray();
        int[] wavelengthOf = IntStream.range(0, nm.length)
                .map(row -> nearest(nm, nm[0] + row * nmStep))
                .toArray();
        ColourScale scale = new ColourScale(
                Axis.of("Signal", spectra.unit()).heading(),
                ColourScale.Palette.VIRIDIS,
                ColourScale.Stretch.SQRT,
                spectra.max() > 0 ? 0 : Double.NaN,
                Double.NaN);
        Layer image = new Layer.Image(
                new Cells(spectra, timeOf, wavelengthOf),
                time.startMin() - time.stepMin() / 2,
                time.endMin() + time.stepMin() / 2,
                nm[0] - nmStep / 2,
                nm[nm.length - 1] + nmStep / 2,
                scale);
        return Plot.of(key, spectra.name() + ", " + range(spectra), TIME, WAVELENGTH, List.of(image));
    }

    static String range(Spectra spectra) {
        double[] nm = spectra.wavelengthsNm();
        return Rounding.DEFAULT.format(nm[0]) + " to " + Rounding.DEFAULT.format(nm[nm.length - 1]) + " nm";
    }

    /** The index of the nearest of some rising values; the lower of two that are equally near. */
    static int nearest(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        int after = Math.min(found >= 0 ? found : -found - 1, rising.length - 1);
        return after > 0 && value - rising[after - 1] <= rising[after] - value ? after - 1 : after;
    }

    private record Cells(Spectra spectra, int[] timeOf, int[] wavelengthOf) implements Raster {
        @Override
        public int columns() {
            return timeOf.length;
        }

        @Override
        public int rows() {
            return wavelengthOf.length;
        }

        @Override
        public double value(int column, int row) {
            return spectra.value(timeOf[column], wavelengthOf[row]);
        }
    }
}
