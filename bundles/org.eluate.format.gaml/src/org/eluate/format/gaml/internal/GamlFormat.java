package org.eluate.format.gaml.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Header;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.RunBuilder;
import org.eluate.tables.parsing.XmlElement;

/** Generalized Analytical Markup Language. Every trace over time, of every experiment, is a channel. */
public final class GamlFormat implements Format {
    @Override
    public Confidence recognise(Probe probe) {
        return probe.ascii().contains("<GAML") ? Confidence.CERTAIN : Confidence.NONE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        XmlElement root = XmlElement.parse(ReadLimits.bytes(file));
        List<XmlElement> experiments = root.children("experiment");
        RunBuilder run = new RunBuilder();
        for (XmlElement experiment : experiments) {
            boolean several = experiments.size() > 1;
            run.fact(Run.SAMPLE, (several ? root : experiment).attribute("name"))
                    .fact(Run.ACQUIRED, experiment.text("collectdate"));
            for (XmlElement trace : experiment.children("trace")) {
                String name = (several ? experiment.attribute("name") + ": " : "") + trace.attribute("name");
                try {
                    trace.children("Xdata").forEach(x -> addSignals(x, name.isEmpty() ? "signal" : name, run));
                } catch (InputException e) {
                    throw new InputException("", "trace '" + name + "'", e.getMessage()).causedBy(e);
                }
            }
        }
        return run.build();
    }

    private static void addSignals(XmlElement x, String name, RunBuilder run) {
        double minutesPerUnit = Header.minutesIn(x.attribute("units"));
        if (Double.isNaN(minutesPerUnit)) {
            run.warn("traces over " + x.attribute("units") + " are not chromatograms, and are left out");
            return;
        }
        TimeAxis time = TimeAxis.of(
                Arrays.stream(values(x)).map(value -> value * minutesPerUnit).toArray());
        for (XmlElement y : x.children("Ydata")) {
            double[] values = values(y);
            if (values.length != time.size()) {
                throw new InputException("it has " + values.length + " values for " + time.size() + " times");
            }
            List<ReportedPeak> peaks = y.descendants("peak").stream()
                    .map(peak -> peak(peak, minutesPerUnit))
                    .filter(peak -> !Double.isNaN(peak.rtMin()))
                    .toList();
            run.add(Signal.of(name, unit(y), time, values).withReportedPeaks(peaks));
        }
    }

    // GAML has a short list of units, so converters put the true one in the label and any in 'units'.
    private static String unit(XmlElement y) {
        String label = y.attribute("label");
        return Header.isUnit(label) || y.attribute("units").equals("UNKNOWN")
                ? label
                : y.attribute("units").toLowerCase(Locale.ROOT);
    }

    private static double[] values(XmlElement axis) {
        XmlElement values = axis.children("values").stream()
                .findFirst()
                .orElseThrow(() -> new InputException("'" + axis.name() + "' has no values"));
        int width = switch (values.attribute("format")) {
            case "FLOAT32" -> Float.BYTES;
            case "FLOAT64" -> Double.BYTES;
            default -> throw new InputException("the number format '" + values.attribute("format") + "' is not read");
        };
        if (!values.attribute("byteorder").equals("INTEL")) {
            throw new InputException("the byte order '" + values.attribute("byteorder") + "' is not read");
        }
        ByteBuffer in = ByteBuffer.wrap(values.base64()).order(ByteOrder.LITTLE_ENDIAN);
        String declared = values.attribute("numvalues");
        if (in.remaining() % width != 0
                || !declared.isEmpty() && DecimalMark.POINT.parse(declared) != in.remaining() / width) {
            throw new InputException(
                    "'" + axis.name() + "' does not hold the " + declared + " values that it declares");
        }
        double[] numbers = new double[ReadLimits.values(in.remaining() / width)];
        Arrays.setAll(numbers, i -> width == Float.BYTES ? in.getFloat() : in.getDouble());
        return numbers;
    }

    // Peak_Area is in the units of the two axes; the parameters that each vendor adds are in units of its own.
    private static ReportedPeak peak(XmlElement peak, double minutesPerUnit) {
        Optional<Baseline> baseline = peak.children("baseline").stream()
                .findFirst()
                .map(line -> new Baseline(
                        line.number("startXvalue") * minutesPerUnit,
                        line.number("startYvalue"),
                        line.number("endXvalue") * minutesPerUnit,
                        line.number("endYvalue")))
                .filter(line -> line.startMin() < line.endMin());
        return new ReportedPeak(
                peak.attribute("name"),
                peak.number("peakXvalue") * minutesPerUnit,
                minutesPerUnit == 1 ? Double.NaN : parameter(peak, "Peak_Area"),
                parameter(peak, "Peak_Height"),
                baseline);
    }

    private static double parameter(XmlElement peak, String name) {
        return peak.children("parameter").stream()
                .filter(parameter -> parameter.attribute("name").equals(name))
                .mapToDouble(parameter -> DecimalMark.POINT.parse(parameter.text()))
                .findFirst()
                .orElse(Double.NaN);
    }
}
