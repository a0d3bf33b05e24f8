package org.eluate.format.text.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.Spectra;
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.Doubt;
import org.eluate.tables.parsing.Cells;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Header;
import org.eluate.tables.parsing.PrintedTimes;
import org.eluate.tables.parsing.Sheet;

/** Reads the signals of a sheet, whether it comes from text or from a workbook. */
final class SignalSheets {
    private static final int FEWEST_WAVELENGTHS = 5;

    private final Block block;
    private final Settings reading;
    private final List<String> warnings;
    private final Roles roles;
    private final Columns columns;
    private final Map<Integer, TimeAxis> axes = new HashMap<>();

    private SignalSheets(Sheet sheet, Block block, Settings reading, List<String> warnings) {
        this.block = block;
        this.reading = reading;
        this.warnings = warnings;
        this.roles = Roles.of(block, reading);
        this.columns = new Columns(sheet, block, roles.columns(), reading, warnings);
    }

    static Run read(List<Sheet> sheets, Settings reading) {
        List<Map.Entry<Sheet, Block>> blocks = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (!sheet.name().equals(WorkbookFormat.FACTS_SHEET) || sheets.size() == 1) {
                Block.of(sheet).ifPresent(block -> blocks.add(Map.entry(sheet, block)));
            }
        }
        if (blocks.stream().anyMatch(each -> each.getValue().numeric().size() > 1)) {
            blocks.removeIf(each -> each.getValue().numeric().size() == 1);
        }
        Map.Entry<Sheet, Block> first = blocks.stream()
                .findFirst()
                .orElseThrow(() -> new InputException("it holds no columns of numbers, so it is no signal"));
        List<String> warnings = new ArrayList<>();
        if (blocks.size() > 1) {
            List<String> names =
                    blocks.stream().map(each -> each.getKey().name()).toList();
            String question = "several sheets hold numbers, and '" + names.get(0) + "' is read";
            Doubt.raisedInto(warnings).accept(new Doubt("", question, ReadSettings.SHEET, names, false));
        }
        SignalSheets signals = new SignalSheets(first.getKey(), first.getValue(), reading, warnings);
        Map<String, String> facts = new LinkedHashMap<>(first.getValue().facts());
        facts.putAll(signals.columns.facts());
        for (Sheet sheet : sheets) {
            for (Cells cells = sheet.cells(); sheet.name().equals(WorkbookFormat.FACTS_SHEET) && cells.next(); ) {
                facts.put(cells.text(0), cells.text(1));
            }
        }
        facts.remove(Run.FORMAT);
        return new Run(signals.channels(), facts, warnings);
    }

    private List<Channel> channels() {
        Map<Integer, Signal> signals = new LinkedHashMap<>();
        roles.timeOf().forEach((column, time) -> signals.put(column, signal(column, time)));
        List<Integer> spectral = signals.keySet().stream()
                .filter(column -> wavelength(column) > 0)
                .toList();
        List<Channel> channels = new ArrayList<>();
        boolean asSpectra = areSpectra(spectral);
        signals.forEach((column, signal) -> {
            if (!asSpectra || !spectral.contains(column)) {
                channels.add(signal);
            } else if (column.equals(spectral.get(0))) {
                channels.add(spectra(spectral, signals));
            }
        });
        signals.values().stream()
                .map(SignalSheets::gaps)
                .flatMap(Optional::stream)
                .limit(3)
                .forEach(warnings::add);
        return channels;
    }

    private Signal signal(int column, int timeColumn) {
        double[] values = columns.values(column);
        TimeAxis time = axes.computeIfAbsent(timeColumn, key -> axis(timeColumn, values.length));
        for (int i = time.size(); i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                throw new InputException("", columns.place(i), "a value has no time");
            }
        }
        Header header = block.headers().get(column);
        String name = header.name().isEmpty()
                ? roles.timeOf().size() == 1 ? "signal" : "column " + (column + 1)
                : DecimalMark.isNumber(header.name()) && wavelength(column) > 0
                        ? plain(wavelength(column)) + " nm"
                        : header.name();
        String unit = header.unit().equals("nm") ? "" : header.unit();
        return Signal.of(name, unit, time, time.size() == values.length ? values : Arrays.copyOf(values, time.size()));
    }

    private TimeAxis axis(int column, int size) {
        if (column == Roles.NO_TIMES) {
            double rate = reading.get(ReadSettings.RATE)
                    .orElseThrow(() ->
                            new InputException("it holds values but no times; give the points per second with --rate"));
            columns.firstEmptyLine()
                    .ifPresent(
                            place -> warnings.add(
                                    place
                                            + " is empty and is not counted as a point; if a value is missing there, write NaN, or the later times are early"));
            return TimeAxis.uniform(0, 1 / (60 * rate), size);
        }
        double[] times = columns.values(column);
        int end = times.length;
        while (end > 0 && Double.isNaN(times[end - 1])) {
            end--;
        }
        if (end < 2) {
            throw new InputException("a signal needs at least two points");
        }
        times = end == times.length ? times : Arrays.copyOf(times, end);
        int fault = firstNotRising(times);
        if (fault < end) {
            throw Double.isNaN(times[fault])
                    ? new InputException("", columns.place(fault), "a value has no time")
                    : notRising(times, fault);
        }
        double minutesPerUnit = TimeUnits.minutesPerUnit(block.headers().get(column), times, reading, warnings);
        try {
            return PrintedTimes.axis(times, minutesPerUnit, warnings);
        } catch (InputException e) {
            for (int i = 1; i < end; i++) {
                if (times[i] == times[i - 1]) {
                    throw notRising(times, i).causedBy(e);
                }
            }
            throw e;
        }
    }

    private static int firstNotRising(double[] times) {
        int i = 0;
        for (double before = Double.NEGATIVE_INFINITY; i < times.length && times[i] >= before; i++) {
            before = times[i];
        }
        return i;
    }

    private InputException notRising(double[] times, int point) {
        return new InputException(
                "",
                columns.place(point),
                "the times must rise, but " + plain(times[point]) + " follows " + plain(times[point - 1]));
    }

    private double wavelength(int column) {
        String name = block.headers().get(column).name().replaceFirst("\\s*nm$", "");
        double nm = DecimalMark.POINT.parse(name.replace(',', '.'));
        return isWavelength(nm) ? nm : Double.NaN;
    }

    static boolean isWavelength(double nm) {
        return nm >= 100 && nm <= 3000;
    }

    private boolean areSpectra(List<Integer> spectral) {
        for (int i = 1; i < spectral.size(); i++) {
            if (wavelength(spectral.get(i)) <= wavelength(spectral.get(i - 1))
                    || !Objects.equals(
                            roles.timeOf().get(spectral.get(i)), roles.timeOf().get(spectral.get(0)))) {
                return false;
            }
        }
        return spectral.size() >= FEWEST_WAVELENGTHS;
    }

    private Spectra spectra(List<Integer> spectral, Map<Integer, Signal> signals) {
        List<Signal> traces =
                spectral.stream().map(signals::get).map(Objects::requireNonNull).toList();
        Signal first = traces.get(0);
        double[] values = new double[first.size() * traces.size()];
        Arrays.setAll(values, i -> traces.get(i % traces.size()).value(i / traces.size()));
        return new Spectra(
                "spectra",
                first.unit(),
                first.time(),
                spectral.stream().mapToDouble(this::wavelength).toArray(),
                values);
    }

    private static Optional<String> gaps(Signal signal) {
        int count = 0;
        int first = 0;
        for (int i = signal.size() - 1; i >= 0; i--) {
            if (Double.isNaN(signal.value(i))) {
                count++;
                first = i;
            }
        }
        if (count == signal.size()) {
            throw new InputException("column '" + signal.name() + "' holds no numbers");
        }
        return count == 0
                ? Optional.empty()
                : Optional.of("'" + signal.name() + "' lacks " + count + " of its " + signal.size()
                        + " values, the first at " + (float) signal.time().minutes(first) + " min");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
