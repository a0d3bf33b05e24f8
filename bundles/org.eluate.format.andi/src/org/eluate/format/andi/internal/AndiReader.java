package org.eluate.format.andi.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eluate.core.InputException;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.parsing.PrintedTimes;
import org.eluate.tables.parsing.RunBuilder;

/** Reads the chromatogram of an ANDI file. */
final class AndiReader {
    /** The prefix of the global attributes that keep metadata for which ANDI has no name. */
    static final String OWN = "eluate_";

    /** The global attributes of ANDI for each key of the metadata. */
    static final List<Map.Entry<String, String>> FACTS = List.of(
            Map.entry(Run.SAMPLE, "sample_name"),
            Map.entry(RunBuilder.OPERATOR, "operator_name"),
            Map.entry(RunBuilder.METHOD, "detection_method_name"),
            Map.entry("title", "experiment_title"),
            Map.entry("origin", "dataset_origin"));

    private static final Pattern STAMP =
            Pattern.compile("(\\d{4})\\D?(\\d\\d)\\D?(\\d\\d)\\D?(\\d\\d)\\D?(\\d\\d)\\D?(\\d\\d).*");

    private final Variables file;
    private final RunBuilder run;

    AndiReader(Dataset dataset, RunBuilder run) {
        this.file = new Variables(dataset);
        this.run = run;
    }

    void read() throws IOException {
        FACTS.forEach(fact -> run.fact(fact.getKey(), file.global(fact.getValue())));
        file.dataset().attributes().forEach((name, value) -> {
            if (name.startsWith(OWN)) {
                run.fact(name.substring(OWN.length()), value);
            }
        });
        noteDate(file.global("injection_date_time_stamp"));
        noteDate(file.global("experiment_date_time_stamp"));
        double[] values = file.array("ordinate_values");
        Signal signal = values.length > 0 ? chromatogram(values) : totalIons();
        long gaps = IntStream.range(0, signal.size())
                .filter(i -> Double.isNaN(signal.value(i)))
                .count();
        if (gaps > 0) {
            run.warn("the signal lacks " + gaps + " of its " + signal.size() + " values");
        }
        run.add(signal);
    }

    private void noteDate(String stamp) {
        Matcher parts = STAMP.matcher(stamp);
        if (!stamp.startsWith("1900")) {
            run.fact(Run.ACQUIRED, parts.matches() ? parts.replaceFirst("$1-$2-$3T$4:$5:$6") : stamp);
        }
    }

    private Signal chromatogram(double[] values) throws IOException {
        double perMinute = perMinute(file.global("retention_unit"));
        double interval = file.scalar("actual_sampling_interval");
        TimeAxis time;
        if (file.dataset().attribute("ordinate_values", "uniform_sampling_flag").equalsIgnoreCase("N")
                || Double.isNaN(interval)) {
            time = listedTimes("raw_data_retention", perMinute, values.length);
        } else {
            double delay = file.scalar("actual_delay_time");
            time = TimeAxis.uniform(Double.isNaN(delay) ? 0 : delay / perMinute, interval / perMinute, values.length);
        }
        String detector = file.global("detector_name");
        run.fact(Run.DETECTOR, file.global(PeakTable.AREA_UNIT).isEmpty() ? detector : "");
        Signal signal = Signal.of(detector.isEmpty() ? "signal" : detector, file.global("detector_unit"), time, values);
        try {
            return signal.withReportedPeaks(PeakTable.read(file, signal, perMinute, run));
        } catch (InputException e) {
            run.warn("the peak table is left out: " + e.getMessage());
            return signal;
        }
    }

    // The unit is free text, such as "Time-Sec" or "Minutes", and seconds where it is absent.
    private static double perMinute(String unit) {
        return unit.matches("(?i).*(millisec|msec).*|ms") ? 60_000 : unit.matches("(?i).*min.*") ? 1 : 60;
    }

    private Signal totalIons() throws IOException {
        double[] totals = file.array("total_intensity");
        if (Arrays.stream(totals).noneMatch(total -> total > 0)) {
            double[] sums = summedSpectra();
            totals = sums.length > 0 ? sums : totals;
        }
        if (totals.length == 0) {
            throw new InputException(
                    "it is netCDF, but holds neither 'ordinate_values' nor 'total_intensity' with any points");
        }
        run.fact(Run.DETECTOR, "MS");
        double perMinute = perMinute(file.dataset().attribute("scan_acquisition_time", "units"));
        return Signal.of("TIC", "counts", listedTimes("scan_acquisition_time", perMinute, totals.length), totals);
    }

    private double[] summedSpectra() throws IOException {
        double[] counts = file.array("point_count");
        double[] intensities = file.array("intensity_values");
        if (intensities.length == 0) {
            return intensities;
        } else if (Arrays.stream(counts).anyMatch(count -> count < 0)
                || Arrays.stream(counts).sum() != intensities.length) {
            throw new InputException("it stores no total ion current, and its spectra do not match 'point_count'");
        }
        double[] sums = new double[counts.length];
        int first = 0;
        for (int scan = 0; scan < sums.length; scan++) {
            sums[scan] = Arrays.stream(intensities, first, first + (int) counts[scan])
                    .sum();
            first += (int) counts[scan];
        }
        run.fact("total_ion_current", "summed from the spectra, since the file stores none");
        return sums;
    }

    private TimeAxis listedTimes(String variable, double perMinute, int size) throws IOException {
        double[] times = file.array(variable);
        if (times.length != size) {
            throw new InputException("it has " + size + " values but " + times.length + " times in '" + variable + "'");
        }
        return PrintedTimes.axis(times, 1 / perMinute, run.warnings());
    }
}
