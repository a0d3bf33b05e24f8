package org.eluate.format.ezchrom.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.core.InputException;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.parsing.Cells;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.DecodedText;
import org.eluate.tables.parsing.DelimitedCells;
import org.eluate.tables.parsing.Doubles;
import org.eluate.tables.parsing.PrintedTrace;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.RunBuilder;

/** The text export of EZChrom and its relatives: a header with a value for each channel, then one count a line. */
public final class EzChromFormat implements Format {
    private static final String POINTS = "Total Data Points:";

    private record Keys(Map<String, List<String>> lines, String delimiter) {
        String whole(String key) {
            return String.join(delimiter, lines.getOrDefault(key, List.of()));
        }

        String text(String key, int channel) {
            List<String> values = lines.getOrDefault(key, List.of());
            return channel < values.size() ? values.get(channel) : "";
        }

        double number(String key, int channel) {
            double value = PrintedTrace.number(text(key, channel));
            if (Double.isNaN(value) || value == 0) {
                throw new InputException("the header has no number under '" + key + "' for channel " + (channel + 1));
            }
            return value;
        }
    }

    @Override
    public Confidence recognise(Probe probe) {
        String start = probe.ascii();
        return start.contains("Maxchannels:") || start.contains(POINTS) && start.contains("Y Axis Multiplier:")
                ? Confidence.CERTAIN
                : Confidence.NONE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        String text = DecodedText.read(file, settings).text();
        Matcher delimiter = Pattern.compile(POINTS + "\"?([\t,;])").matcher(text);
        if (!delimiter.find()) {
            throw new InputException("the header lacks '" + POINTS + "'; the file may be cut short");
        }
        Keys keys = new Keys(new HashMap<>(), delimiter.group(1));
        Doubles counts = new Doubles();
        for (Cells cells = new DelimitedCells(text, keys.delimiter.charAt(0)); cells.next(); ) {
            double count = cells.size() == 1 ? cells.number(0, DecimalMark.POINT) : Double.NaN;
            if (!Double.isNaN(count)) {
                counts.add(count);
            } else if (cells.size() > 0 && counts.size() > 0) {
                throw new InputException(
                        "",
                        "line " + cells.line(),
                        "'" + String.join(keys.delimiter, cells.texts()) + "' is not a count");
            } else if (cells.size() > 0) {
                keys.lines.put(cells.text(0), cells.texts().subList(1, cells.size()));
            }
        }
        RunBuilder run = new RunBuilder()
                .fact(Run.SAMPLE, keys.whole("Sample ID:"))
                .fact(Run.ACQUIRED, keys.whole("Acquisition Date and Time:"))
                .fact(RunBuilder.OPERATOR, keys.whole("User Name:"))
                .fact(RunBuilder.METHOD, keys.whole("Method:").replaceFirst(".*\\\\", ""));
        addChannels(keys, counts.toArray(), run);
        return run.build();
    }

    private static void addChannels(Keys keys, double[] counts, RunBuilder run) {
        int[] lengths = keys.lines.getOrDefault(POINTS, List.of()).stream()
                .takeWhile(DecimalMark::isNumber)
                .mapToInt(length -> ReadLimits.values((long) PrintedTrace.number(length)))
                .toArray();
        long total = Arrays.stream(lengths).asLongStream().sum();
        if (counts.length > total) {
            throw new InputException("it has " + counts.length + " counts, but its header declares " + total);
        }
        // The last count of a cut file may have lost digits.
        int available = counts.length < total ? counts.length - 1 : counts.length;
        int first = 0;
        for (int channel = 0; channel < lengths.length; channel++) {
            String name = "Channel " + (channel + 1);
            int size = Math.min(lengths[channel], available - first);
            if (size > 0) {
                double multiplier = keys.number("Y Axis Multiplier:", channel);
                double[] values = Arrays.stream(counts, first, first + size)
                        .map(count -> count * multiplier)
                        .toArray();
                TimeAxis time = TimeAxis.uniform(0, 1 / (60 * keys.number("Sampling Rate:", channel)), size);
                run.add(Signal.of(name, keys.text("Y Axis Title:", channel), time, values));
                first += size;
                if (size < lengths[channel]) {
                    run.warn(RunBuilder.cutShort(name, time, lengths[channel]));
                }
            } else if (lengths[channel] > 0) {
                run.warn("the file is cut short: '" + name + "' is missing");
            }
        }
    }
}
