package org.eluate.format.mzml.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eluate.core.InputException;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Doubles;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.RunBuilder;
import org.eluate.tables.parsing.XmlElement;

/** The chromatograms of an mzML file; if it has none, the total ion currents of its MS1 spectra. */
public final class MzmlFormat implements Format {
    private static final String TIME_ARRAY = "MS:1000595";
    private static final String INTENSITY_ARRAY = "MS:1000515";
    private static final String MS_LEVEL = "MS:1000511";
    private static final String SCAN_START_TIME = "MS:1000016";
    private static final String TOTAL_ION_CURRENT = "MS:1000285";

    @Override
    public Confidence recognise(Probe probe) {
        String start = probe.ascii();
        return start.contains("<mzML") || start.contains("<indexedmzML") ? Confidence.CERTAIN : Confidence.NONE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        Map<String, XmlElement> groups = new HashMap<>();
        Doubles scanMinutes = new Doubles();
        Doubles scanTotals = new Doubles();
        XmlElement root;
        // Spectra are nearly all of a file, and are dropped as they pass.
        try (InputStream in = Files.newInputStream(file)) {
            root = XmlElement.parse(in, element -> {
                if (element.name().equals("referenceableParamGroup")) {
                    groups.put(element.attribute("id"), element);
                } else if (element.name().equals("spectrum")) {
                    noteScan(new Terms(element, groups), scanMinutes, scanTotals);
                }
                return !element.name().equals("spectrum") && !element.name().equals("offset");
            });
        }
        RunBuilder run = new RunBuilder();
        root.descendants("sample").forEach(sample -> run.fact(Run.SAMPLE, sample.attribute("name")));
        root.descendants("run")
                .forEach(each -> run.fact(Run.SAMPLE, each.attribute("id"))
                        .fact(Run.ACQUIRED, each.attribute("startTimeStamp")));
        List<XmlElement> chromatograms = root.descendants("chromatogram").stream()
                .filter(chromatogram ->
                        !chromatogram.attribute("defaultArrayLength").equals("0"))
                .toList();
        long values = 0;
        for (XmlElement chromatogram : chromatograms) {
            try {
                int size =
                        ReadLimits.values((long) DecimalMark.POINT.parse(chromatogram.attribute("defaultArrayLength")));
                values = ReadLimits.values(values + size);
                signal(chromatogram, size, groups, run).ifPresent(run::add);
            } catch (InputException e) {
                throw new InputException("", "chromatogram '" + chromatogram.attribute("id") + "'", e.getMessage())
                        .causedBy(e);
            }
        }
        if (chromatograms.isEmpty()) {
            if (scanTotals.size() == 0) {
                throw new InputException("it holds no chromatogram, and its spectra give no total ion current");
            }
            run.add(Signal.of("TIC", "counts", TimeAxis.of(scanMinutes.toArray()), scanTotals.toArray()));
        }
        return run.build();
    }

    private static void noteScan(Terms spectrum, Doubles minutes, Doubles totals) {
        double time = spectrum.number(SCAN_START_TIME) * spectrum.minutesPerUnit(SCAN_START_TIME);
        double total = spectrum.number(TOTAL_ION_CURRENT);
        if (spectrum.number(MS_LEVEL) == 1 && !Double.isNaN(time + total)) {
            minutes.add(time);
            totals.add(total);
        }
    }

    private static Optional<Signal> signal(
            XmlElement chromatogram, int size, Map<String, XmlElement> groups, RunBuilder run) {
        List<Terms> arrays = new ArrayList<>(chromatogram.descendants("binaryDataArray").stream()
                .map(array -> new Terms(array, groups))
                .toList());
        Terms times = arrays.stream()
                .filter(array -> array.has(TIME_ARRAY))
                .findFirst()
                .orElseThrow(() -> new InputException("it has no time array"));
        arrays.remove(times);
        // A trace of pressure or flow has an array of its own kind in place of intensities.
        Terms values = Stream.concat(arrays.stream().filter(array -> array.has(INTENSITY_ARRAY)), arrays.stream())
                .findFirst()
                .orElseThrow(() -> new InputException("it has no intensity array"));
        double minutesPerUnit = times.minutesPerUnit(TIME_ARRAY);
        if (Double.isNaN(minutesPerUnit)) {
            throw new InputException("its time array names no known unit");
        }
        double[] minutes = Arrays.stream(BinaryArrays.decode(times, size))
                .map(time -> time * minutesPerUnit)
                .toArray();
        String unit = values.unit().replaceFirst("^number of (detector )?counts$", "counts");
        double[] intensities = BinaryArrays.decode(values, size);
        try {
            return Optional.of(Signal.of(chromatogram.attribute("id"), unit, TimeAxis.of(minutes), intensities));
        } catch (InputException timesDoNotRise) {
            // A total over several scan functions repeats its times, which is no reason to lose the other
            // chromatograms.
            run.warn("chromatogram '" + chromatogram.attribute("id") + "' is left out: " + timesDoNotRise.getMessage());
            return Optional.empty();
        }
    }
}
