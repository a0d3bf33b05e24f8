package org.eluate.analysis.info.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eluate.analysis.info.SpectraJobs;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.Spectra;
import org.eluate.core.signal.TimeAxis;

/** The analysis {@code spectra}: diode-array data as a map, with the spectrum at one time and the trace at one wavelength. */
public final class SpectraAnalysis implements Analysis {
    private static final Input FILE = Input.run(SpectraJobs.FILE, "Instrument file with diode-array spectra")
            .each();
    private static final Style CURSOR = Style.ALERT.dashed();

    @Override
    public List<Input> inputs() {
        return List.of(FILE);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(SpectraJobs.AT);
    }

    @Override
    public Result run(Context context) {
        Path file = context.file(FILE);
        Run run = context.readRun(file);
        try {
            Spectra spectra = spectraOf(run, context.settings());
            return describe(String.valueOf(file.getFileName()), spectra, context.settings());
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private static Spectra spectraOf(Run run, Settings settings) {
        return Stream.concat(Stream.of(run.channel(settings.get(ReadSettings.CHANNEL))), run.channels().stream())
                .filter(Spectra.class::isInstance)
                .map(Spectra.class::cast)
                .findFirst()
                .orElseThrow(() -> new InputException("it holds no diode-array spectra"));
    }

    private static Result describe(String title, Spectra spectra, Settings settings) {
        OptionalDouble wavelength = settings.get(ReadSettings.WAVELENGTH);
        Signal trace = wavelength.isPresent() ? spectra.at(wavelength.getAsDouble()) : spectra.maximumPlot();
        OptionalDouble at = settings.get(SpectraJobs.AT);
        int index = at.isPresent() ? indexAt(spectra.time(), at.getAsDouble()) : highest(trace.values());
        double minutes = spectra.time().minutes(index);
        double[] nm = spectra.wavelengthsNm();
        double[] spectrum = spectra.spectrum(index);

        Result.Builder result = Result.builder("Spectra of " + title)
                .value("time_min", "Spectrum at", minutes, "min", Rounding.decimals(3))
                .value("lambda_max_nm", "Its maximum is at", nm[highest(spectrum)], "nm")
                .value("maximum", "Its maximum", spectrum[highest(spectrum)], spectra.unit());
        List<Layer> atTime = List.of(new Layer.Rule("", true, minutes, CURSOR));
        Plot map = SpectraPlots.map(SpectraJobs.MAP, spectra).plus(atTime);
        Plot spectrumPlot = Plot.of(
                SpectraJobs.SPECTRUM,
                "Spectrum at " + Rounding.decimals(3).format(minutes) + " min",
                SpectraPlots.WAVELENGTH,
                Axis.of("Signal", spectra.unit()),
                List.of(new Layer.Line("", Series.of(nm, spectrum), Style.series(0))));
        if (wavelength.isPresent()) {
            double recorded = nm[SpectraPlots.nearest(nm, wavelength.getAsDouble())];
            result.value("wavelength_nm", "Trace at", recorded, "nm");
            map = map.plus(List.of(new Layer.Rule("", false, recorded, CURSOR)));
            spectrumPlot = spectrumPlot.plus(List.of(new Layer.Rule("", true, recorded, CURSOR)));
        }
        return result.add(map)
                .add(spectrumPlot)
                .add(SpectraPlots.trace(SpectraJobs.TRACE, trace).plus(atTime))
                .add(table(nm, spectrum, spectra.unit()))
                .attach(spectra)
                .build();
    }

    private static int indexAt(TimeAxis time, double minutes) {
        if (minutes < time.startMin() - time.stepMin() || minutes > time.endMin() + time.stepMin()) {
            throw new InputException("there is no spectrum at " + Rounding.DEFAULT.format(minutes)
                    + " min; they run from " + Rounding.DEFAULT.format(time.startMin()) + " to "
                    + Rounding.DEFAULT.format(time.endMin()) + " min");
        }
        return time.nearest(minutes);
    }

    private static int highest(double[] values) {
        int highest = 0;
        for (int i = 1; i < values.length; i++) {
            highest = values[i] > values[highest] || Double.isNaN(values[highest]) ? i : highest;
        }
        return highest;
    }

    private static Table table(double[] nm, double[] spectrum, String unit) {
        Table.Builder table = Table.builder(
                "spectrum_values",
                "Spectrum",
                Column.of("wavelength_nm", "Wavelength", "nm"),
                Column.of("value", "Signal", unit));
        for (int i = 0; i < nm.length; i++) {
            table.row(nm[i], spectrum[i]);
        }
        return table.build().asDetail();
    }
}
