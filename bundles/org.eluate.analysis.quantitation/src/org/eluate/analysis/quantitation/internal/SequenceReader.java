package org.eluate.analysis.quantitation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.Exclusions;
import org.eluate.analysis.quantitation.Portion;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.core.table.Labels;
import org.eluate.core.table.Row;

/** Turns the rows of a sequence into one injection for each run and analyte. */
final class SequenceReader {
    private static final int MOST_INJECTIONS = 100_000;
    private static final String UNNAMED = "analyte";
    private static final List<Field> OF_ANALYTE = List.of(
            Sequence.ANALYTE,
            Sequence.CONCENTRATION,
            Sequence.UNIT,
            Sequence.TIME,
            Sequence.SECOND_TIME,
            Sequence.CHANNEL,
            Sequence.RESPONSE);

    private final Context context;
    private final Path file;
    private final DataTable table;
    private final BiFunction<DataTable, Row, Portion> portions;
    private final Exclusions exclusions;
    private final Map<String, String> spellings = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    SequenceReader(Context context, Input input, BiFunction<DataTable, Row, Portion> portions) {
        this.context = context;
        this.portions = portions;
        file = context.file(input);
        table = context.readTable(input);
        refuseTooMany(table.rows().size());
        exclusions = new Exclusions(context.job());
        table.rows().stream()
                .filter(row -> !row.isEmpty(Sequence.ANALYTE))
                .forEach(row -> spelled(row.text(Sequence.ANALYTE)));
        if (analytes().isEmpty()) {
            spelled(UNNAMED);
        }
    }

    private void refuseTooMany(int pairs) {
        if (pairs > MOST_INJECTIONS) {
            throw table.problem("a sequence may have up to " + MOST_INJECTIONS + " pairs of run and analyte");
        }
    }

    /** The name of the internal standard, or an empty string. */
    String internalStandard() {
        String name = context.get(SequenceSettings.INTERNAL_STANDARD);
        return spellings.getOrDefault(Labels.folded(name), name);
    }

    List<String> analytes() {
        String internal = internalStandard();
        return spellings.values().stream()
                .filter(name -> !name.equals(internal))
                .toList();
    }

    List<String> warnings() {
        return Stream.concat(warnings.stream(), exclusions.warnings().stream()).toList();
    }

    List<Injection> injections() {
        if (table.rows().isEmpty()) {
            throw table.problem("the sequence has no rows yet");
        }
        List<String> analytes = analytes();
        Map<List<Object>, List<Row>> vials = table.rows().stream()
                .collect(Collectors.groupingBy(Injection::vialOf, LinkedHashMap::new, Collectors.toList()));
        List<Injection> all = new ArrayList<>();
        for (List<Row> rows : vials.values()) {
            all.addAll(ofVial(rows, analytes));
            refuseTooMany(all.size());
        }
        all.sort(Comparator.comparingInt(each -> each.sample().row()));
        if (all.stream()
                .anyMatch(each -> !each.row().isEmpty(Sequence.VOLUME)
                        && each.role() == Role.UNKNOWN
                        && !each.portion().isWeighed())) {
            warnings.add("A volume without a mass is not used; to correct a liquid sample, give its dilution.");
        }
        return all;
    }

    private List<Injection> ofVial(List<Row> rows, List<String> analytes) {
        List<Injection> found = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (Row given : rows) {
            Row row = given == rows.get(0)
                            || named.contains(spelled(given.text(Sequence.ANALYTE)))
                            || given.isEmpty(Sequence.ANALYTE)
                    ? given
                    : completed(given, rows.get(0));
            check(row, analytes);
            for (String analyte :
                    row.isEmpty(Sequence.ANALYTE) ? analytes : List.of(spelled(row.text(Sequence.ANALYTE)))) {
                if (!named.add(analyte) && !row.isEmpty(Sequence.FILE)) {
                    warnings.add(row.text(Sequence.FILE) + " is listed more than once for " + analyte
                            + ", and counts each time.");
                }
                found.add(injection(row, analyte));
            }
        }
        String internal = internalStandard();
        if (!internal.isEmpty() && !named.contains(internal)) {
            Map<String, Entry> entries = new HashMap<>(rows.get(0).entries());
            OF_ANALYTE.forEach(field -> entries.remove(field.key()));
            found.add(injection(withEntries(rows.get(0), entries), internal));
        }
        return found;
    }

    /** What describes the injection, such as its test portion, need stand only on its first row. */
    private static Row completed(Row row, Row first) {
        Map<String, Entry> entries = new HashMap<>(first.entries());
        OF_ANALYTE.forEach(field -> entries.remove(field.key()));
        row.entries().forEach((key, entry) -> {
            if (!entry.text().isEmpty()) {
                entries.put(key, entry);
            }
        });
        return withEntries(row, entries);
    }

    private static Row withEntries(Row row, Map<String, Entry> entries) {
        return new Row(row.source(), row.place(), row.ordinal(), entries);
    }

    private void check(Row row, List<String> analytes) {
        Role role = Role.of(row, Sequence.ROLE);
        double concentration = row.optionalNumber(Sequence.CONCENTRATION).orElse(Double.NaN);
        boolean internal = !row.isEmpty(Sequence.ANALYTE)
                && spelled(row.text(Sequence.ANALYTE)).equals(internalStandard());
        if (row.isEmpty(Sequence.FILE) && row.isEmpty(Sequence.RESPONSE)) {
            throw row.problem(Sequence.FILE, "a row needs the file of its run, or else a response");
        } else if (concentration < 0) {
            throw row.problem(Sequence.CONCENTRATION, "a concentration cannot be negative");
        } else if (role == Role.CHECK && !internal && !(concentration > 0)) {
            throw row.problem(Sequence.CONCENTRATION, "a check needs its known concentration, above zero");
        }
        boolean specific = role == Role.STANDARD
                || row.isEmpty(Sequence.FILE)
                || Stream.of(Sequence.CONCENTRATION, Sequence.TIME).anyMatch(field -> !row.isEmpty(field));
        if (row.isEmpty(Sequence.ANALYTE) && analytes.size() > 1 && specific) {
            throw row.problem(Sequence.ANALYTE, "the sequence has several analytes, so this row must name its own");
        }
    }

    private Injection injection(Row row, String analyte) {
        String name = row.text(Sequence.FILE);
        Settings identity =
                Exclusions.ofRow(row.ordinal()).with(Exclusions.FILE, name).with(Exclusions.ANALYTE, analyte);
        double channel = Amounts.positive(table, row, Sequence.CHANNEL, "").orElse(0);
        if (channel != Math.rint(channel)) {
            throw row.problem(Sequence.CHANNEL, "a channel is a whole number from 1");
        }
        return new Injection(
                row,
                new Sample(
                        row.ordinal(),
                        name,
                        row.text(Sequence.SAMPLE),
                        Role.of(row, Sequence.ROLE),
                        analyte,
                        identity.only(List.of(name.isEmpty() ? Exclusions.ROW : Exclusions.FILE, Exclusions.ANALYTE)),
                        exclusions.reason(identity)),
                name.isEmpty() ? Optional.empty() : Optional.of(context.resolve(file, name)),
                row.optionalNumber(Sequence.CONCENTRATION).orElse(Double.NaN),
                row.isEmpty(Sequence.UNIT) ? table.unit(Sequence.CONCENTRATION) : row.text(Sequence.UNIT),
                (int) channel,
                portions.apply(table, row));
    }

    private String spelled(String analyte) {
        return analyte.isEmpty() ? analyte : spellings.computeIfAbsent(Labels.folded(analyte), key -> analyte);
    }
}
