package org.eluate.format.andi.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.core.InputException;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** Writes one trace and its peak table as ANDI/AIA chromatography. */
final class AndiWriter {
    private static final String POINTS = "point_number";
    private static final String PEAKS = "peak_number";

    private final ClassicWriter file = new ClassicWriter();

    private AndiWriter() {}

    static void write(Run run, OutputStream out) throws IOException {
        if (run.channels().size() > 1) {
            throw new InputException("an ANDI file holds one trace, so choose it with --channel");
        }
        if (!(run.channel(1) instanceof Signal signal)) {
            throw new InputException("an ANDI file holds one trace and no spectra, so choose it with --wavelength");
        }
        AndiWriter writer = new AndiWriter();
        writer.describe(signal, run.metadata());
        writer.trace(signal);
        if (!signal.reportedPeaks().isEmpty()) {
            writer.peaks(signal.reportedPeaks());
        }
        writer.file.writeTo(out);
    }

    private void describe(Signal signal, Map<String, String> metadata) {
        file.attribute("dataset_completeness", signal.reportedPeaks().isEmpty() ? "C1" : "C1+C2");
        file.attribute("aia_template_revision", "1.0");
        file.attribute("netcdf_revision", "2.3");
        file.attribute("languages", "English");
        file.attribute("detector_name", signal.name());
        file.attribute("detector_unit", signal.unit());
        file.attribute("retention_unit", "seconds");
        file.attribute(PeakTable.AREA_UNIT, PeakTable.SIGNAL_SECONDS);
        Map<String, String> rest = new LinkedHashMap<>(metadata);
        rest.remove(Run.FORMAT);
        for (Map.Entry<String, String> fact : AndiReader.FACTS) {
            file.attribute(fact.getValue(), metadata.getOrDefault(fact.getKey(), ""));
            rest.remove(fact.getKey());
        }
        file.attribute("injection_date_time_stamp", stamp(metadata.getOrDefault(Run.ACQUIRED, "")));
        rest.forEach((key, value) -> file.attribute(AndiReader.OWN + key, value));
    }

    private static String stamp(String acquired) {
        Matcher iso = Pattern.compile("(\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d)[.\\d]*([+-]\\d\\d:\\d\\d)?Z?")
                .matcher(acquired);
        return iso.matches()
                ? iso.group(1).replaceAll("\\D", "")
                        + Objects.toString(iso.group(2), "+0000").replace(":", "")
                : "";
    }

    private void trace(Signal signal) {
        TimeAxis time = signal.time();
        if (Math.max(signal.max(), -signal.min()) > Float.MAX_VALUE) {
            throw new InputException("the signal is too large for the 32-bit numbers of ANDI");
        }
        file.dimension(POINTS, signal.size());
        scalar("detector_maximum_value", signal.max());
        scalar("detector_minimum_value", signal.min());
        scalar("actual_run_time_length", (time.endMin() - time.startMin()) * 60);
        scalar("actual_delay_time", time.startMin() * 60);
        scalar("actual_sampling_interval", time.stepMin() * 60);
        array(
                "ordinate_values",
                POINTS,
                Map.of("uniform_sampling_flag", time.isUniform() ? "Y" : "N"),
                signal.values());
        if (!time.isUniform()) {
            double[] seconds = new double[time.size()];
            Arrays.setAll(seconds, i -> time.minutes(i) * 60);
            array("raw_data_retention", POINTS, Map.of(), seconds);
        }
    }

    private void peaks(List<ReportedPeak> peaks) {
        file.dimension(PEAKS, peaks.size());
        column(peaks, "peak_retention_time", peak -> peak.rtMin() * 60);
        column(peaks, "peak_area", ReportedPeak::area);
        column(peaks, "peak_height", ReportedPeak::height);
        column(peaks, "peak_start_time", ofBaseline(line -> line.startMin() * 60));
        column(peaks, "peak_end_time", ofBaseline(line -> line.endMin() * 60));
        if (peaks.stream().mapToDouble(ofBaseline(Baseline::startValue)).anyMatch(Double::isFinite)) {
            column(peaks, "baseline_start_time", ofBaseline(line -> line.startMin() * 60));
            column(peaks, "baseline_start_value", ofBaseline(Baseline::startValue));
            column(peaks, "baseline_stop_time", ofBaseline(line -> line.endMin() * 60));
            column(peaks, "baseline_stop_value", ofBaseline(Baseline::endValue));
        }
        file.strings("peak_name", PEAKS, peaks.stream().map(ReportedPeak::name).toList());
    }

    private static ToDoubleFunction<ReportedPeak> ofBaseline(ToDoubleFunction<Baseline> figure) {
        return peak -> peak.baseline().map(figure::applyAsDouble).orElse(Double.NaN);
    }

    private void column(List<ReportedPeak> peaks, String name, ToDoubleFunction<ReportedPeak> figure) {
        double[] values = peaks.stream()
                .mapToDouble(figure)
                .map(value -> Double.isNaN(value) ? Variables.UNKNOWN : value)
                .toArray();
        if (Arrays.stream(values).anyMatch(value -> value != Variables.UNKNOWN)) {
            array(name, PEAKS, Map.of(), values);
        }
    }

    private void scalar(String name, double value) {
        file.numbers(name, NetcdfType.FLOAT, List.of(), Map.of(), new double[] {value});
        file.numbers(Variables.EXACT + name, NetcdfType.DOUBLE, List.of(), Map.of(), new double[] {value});
    }

    private void array(String name, String dimension, Map<String, String> attributes, double[] values) {
        file.numbers(name, NetcdfType.FLOAT, List.of(dimension), attributes, values);
        if (Arrays.stream(values).anyMatch(value -> Double.compare((float) value, value) != 0)) {
            file.numbers(Variables.EXACT + name, NetcdfType.DOUBLE, List.of(dimension), Map.of(), values);
        }
    }
}
