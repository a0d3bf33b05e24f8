package org.eluate.format.asm.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.eluate.tables.parsing.DecodedText;
import org.eluate.tables.parsing.Header;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.RunBuilder;

/** The chromatograms of an Allotrope Simple Model document, at whatever depth its schema puts them. */
public final class AsmFormat implements Format {
    private static final String CUBE = "chromatogram data cube";
    private static final String PEAKS = "peak list";

    @Override
    public Confidence recognise(Probe probe) {
        String start = probe.ascii();
        return start.contains("\"$asm.manifest\"") || start.contains("chromatography aggregate document\"")
                ? Confidence.CERTAIN
                : Confidence.NONE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        JsonNode root;
        try {
            root = new ObjectMapper().readTree(DecodedText.read(file, settings).text());
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr();
            throw new InputException(
                            "",
                            place,
                            "the JSON is cut short or damaged: "
                                    + e.getOriginalMessage().replaceFirst("(?s)(: | \\().*", ""))
                    .causedBy(e);
        }
        List<JsonNode> measurements = root.findParents(CUBE);
        if (measurements.isEmpty()) {
            throw new InputException("it holds no '" + CUBE + "'");
        }
        JsonNode sample = root.findPath("sample document");
        RunBuilder run = new RunBuilder()
                .fact(Run.SAMPLE, sample.path("written name").asText(""))
                .fact(Run.SAMPLE, sample.path("sample identifier").asText(""))
                .fact(Run.ACQUIRED, root.findPath("injection time").asText(""))
                .fact(Run.ACQUIRED, root.findPath("measurement time").asText(""))
                .fact(RunBuilder.OPERATOR, root.findPath("analyst").asText(""));
        for (JsonNode measurement : measurements) {
            Signal signal = signal(measurement.path(CUBE));
            // A list outside the measurement can be told to belong to it only if there is no other.
            JsonNode peaks = (measurements.size() == 1 ? root : measurement)
                    .findPath(PEAKS)
                    .path("peak");
            run.add(signal.withReportedPeaks(peaks(peaks, signal.unit())));
        }
        return run.build();
    }

    private static Signal signal(JsonNode cube) {
        JsonNode structure = cube.path("cube-structure");
        String timeUnit = structure.path("dimensions").path(0).path("unit").asText("");
        double minutesPerUnit = Header.minutesIn(timeUnit);
        if (Double.isNaN(minutesPerUnit)) {
            throw new InputException("a chromatogram's axis is in '" + timeUnit + "', which is no unit of time");
        }
        double[] values = numbers(cube.path("data").path("measures").path(0));
        JsonNode dimension = cube.path("data").path("dimensions").path(0);
        // The model allows a start and an increment in place of a list.
        TimeAxis time = dimension.isObject()
                ? TimeAxis.uniform(
                        dimension.path("start").asDouble(1) * minutesPerUnit,
                        dimension.path("incr").asDouble(1) * minutesPerUnit,
                        dimension.path("length").asInt())
                : TimeAxis.of(Arrays.stream(numbers(dimension))
                        .map(value -> value * minutesPerUnit)
                        .toArray());
        if (time.size() != values.length) {
            throw new InputException("a chromatogram has " + values.length + " values for " + time.size() + " times");
        }
        JsonNode measure = structure.path("measures").path(0);
        String label = cube.path("label").asText("");
        return Signal.of(
                label.isEmpty() ? measure.path("concept").asText("signal") : label,
                measure.path("unit").asText(""),
                time,
                values);
    }

    private static double[] numbers(JsonNode array) {
        double[] numbers = new double[ReadLimits.values(array.size())];
        for (int i = 0; i < numbers.length; i++) {
            JsonNode item = array.path(i);
            numbers[i] = item.isNumber() ? item.asDouble() : DecimalMark.POINT.parse(item.asText(""));
            if (Double.isNaN(numbers[i]) && !item.isNull()) {
                throw new InputException("", "point " + (i + 1), "'" + item.asText("") + "' is not a number");
            }
        }
        return numbers;
    }

    private static List<ReportedPeak> peaks(JsonNode list, String signalUnit) {
        List<ReportedPeak> peaks = new ArrayList<>();
        for (JsonNode peak : list) {
            double start = minutes(peak.path("peak start"));
            double end = minutes(peak.path("peak end"));
            double rt = minutes(peak.path("retention time"));
            if (!Double.isNaN(rt)) {
                JsonNode height = peak.path("peak height");
                peaks.add(new ReportedPeak(
                        peak.path("written name").asText(""),
                        rt,
                        area(peak.path("peak area"), signalUnit),
                        signalUnit.isEmpty() || height.path("unit").asText("").equals(signalUnit)
                                ? value(height)
                                : Double.NaN,
                        start < end
                                ? Optional.of(new Baseline(start, Double.NaN, end, Double.NaN))
                                : Optional.empty()));
            }
        }
        return peaks;
    }

    /** An area in signal × seconds; NaN unless its unit is the signal's times a time, as in mAU.min. */
    private static double area(JsonNode area, String signalUnit) {
        String unit = area.path("unit").asText("");
        return unit.startsWith(signalUnit + ".")
                ? value(area) * (Header.minutesIn(unit.substring(signalUnit.length() + 1)) * 60)
                : Double.NaN;
    }

    private static double minutes(JsonNode quantity) {
        return value(quantity) * Header.minutesIn(quantity.path("unit").asText(""));
    }

    private static double value(JsonNode quantity) {
        return DecimalMark.POINT.parse(quantity.path("value").asText(""));
    }
}
