package org.eluate.tables.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;
import org.eluate.tables.Doubt;
import org.eluate.tables.parsing.ColumnChoice;
import org.eluate.tables.parsing.Header;

/** Which columns hold which fields: by the analyst's choice, then by name, then as replicates, then by elimination. */
final class Mapping {
    private record Match(FieldNames names, int column, int rank) {}

    private final Layout layout;
    private final List<FieldNames> fields;
    private final Consumer<Doubt> doubts;
    private final boolean capitals;
    private final Map<Field, List<Integer>> columns = new LinkedHashMap<>();
    private final Set<Field> declined = new HashSet<>();
    private final Set<Integer> taken = new HashSet<>();
    private Optional<Field> inHeaders = Optional.empty();

    Mapping(Layout layout, List<FieldNames> fields, Settings reading, Consumer<Doubt> doubts) {
        this.layout = layout;
        this.fields = fields;
        this.doubts = doubts;
        String names = layout.headers().stream().map(Header::name).collect(Collectors.joining());
        capitals = names.equals(names.toUpperCase(Locale.ROOT))
                && layout.headers().stream()
                        .map(header -> Header.fold(header.name()))
                        .allMatch(new HashSet<String>()::add);
        fields.forEach(each -> byChoice(each.field(), reading));
        byName(false);
        fields.stream().filter(each -> each.field().replicated()).forEach(this::byReplicates);
        byName(true);
        byElimination();
        missing().forEach(this::askFor);
    }

    /** The columns of each field that has any; several for replicates in wide form. */
    Map<Field, List<Integer>> columns() {
        return columns;
    }

    /** The field whose values are the headers of the replicates' columns, as in a column for each day. */
    Optional<Field> inHeaders() {
        return inHeaders;
    }

    List<Integer> free() {
        return IntStream.range(0, layout.headers().size())
                .filter(column -> !taken.contains(column))
                .boxed()
                .toList();
    }

    private void assign(Field field, List<Integer> chosen) {
        columns.put(field, chosen);
        taken.addAll(chosen);
    }

    private boolean isOpen(Field field) {
        return !columns.containsKey(field) && !declined.contains(field) && !inHeaders.equals(Optional.of(field));
    }

    private List<Field> missing() {
        return fields.stream()
                .map(FieldNames::field)
                .filter(field -> field.required() && !columns.containsKey(field))
                .filter(field -> !inHeaders.equals(Optional.of(field)))
                .toList();
    }

    private void byChoice(Field field, Settings reading) {
        List<ColumnChoice> choices = ColumnChoice.of(field.key(), reading);
        List<Integer> chosen = new ArrayList<>();
        for (ColumnChoice choice : choices) {
            int column = choice.indexIn(layout.headers());
            if (choice.header().isEmpty()) {
                declined.add(field);
            } else if (column < 0) {
                ask(field, "there is no column '" + choice.header() + "'", free(), true);
            } else if (!chosen.contains(column)) {
                chosen.add(column);
            }
        }
        if (!chosen.isEmpty()) {
            assign(field, field.replicated() ? chosen : List.of(chosen.get(chosen.size() - 1)));
        }
    }

    private void byName(boolean synonyms) {
        List<Match> matches = new ArrayList<>();
        for (FieldNames names : fields) {
            for (int column : free()) {
                int rank = names.rank(header(column));
                if (rank != FieldNames.UNRELATED
                        && FieldNames.isSynonym(rank) == synonyms
                        && (!FieldNames.isCommonSynonym(rank) || couldHold(names.field(), column))) {
                    matches.add(new Match(names, column, rank));
                }
            }
        }
        matches.sort(Comparator.comparingInt(Match::rank));
        List<Match> made = new ArrayList<>();
        for (Match match : matches) {
            Field field = match.names.field();
            if (isOpen(field) && !taken.contains(match.column)) {
                List<Integer> equal = rivals(matches, field, match.rank);
                if (equal.size() > 1 && !field.replicated()) {
                    ask(field, "several columns could hold '" + field.key() + "'", equal, true);
                }
                assign(field, field.replicated() ? equal : List.of(match.column));
                made.add(match);
            }
        }
        made.forEach(this::doubtSymbol);
        for (Match match : synonyms ? made : List.<Match>of()) {
            List<Integer> candidates = new ArrayList<>(rivals(matches, match.names.field(), FieldNames.UNRELATED));
            candidates.removeIf(this::isCounter);
            if (!candidates.isEmpty()) {
                candidates.add(0, match.column);
                ask(match.names.field(), takenAs(match.column, match.names.field()), candidates, false);
            }
        }
    }

    private boolean couldHold(Field field, int column) {
        return field.type() != Field.Type.NUMBER || layout.isNumeric(column) || !layout.hasContent(column);
    }

    // Where every header is in capitals, letter case says nothing.
    private Header header(int column) {
        Header header = layout.headers().get(column);
        return capitals
                ? new Header(
                        header.text().toLowerCase(Locale.ROOT), header.name().toLowerCase(Locale.ROOT), header.unit())
                : header;
    }

    private void doubtSymbol(Match match) {
        String name = layout.headers().get(match.column).name();
        for (FieldNames other : fields) {
            if (other != match.names && other.hasSymbol(name) && isOpen(other.field())) {
                ask(other.field(), takenAs(match.column, match.names.field()), List.of(match.column), false);
            }
        }
    }

    private List<Integer> rivals(List<Match> matches, Field field, int worstRank) {
        return matches.stream()
                .filter(match -> match.names.field().equals(field) && match.rank <= worstRank)
                .map(Match::column)
                .filter(column -> !taken.contains(column))
                .toList();
    }

    // "Area 1", "Area 2"; "area_injection_1"; "Rep 1"; or just "1", "2".
    private void byReplicates(FieldNames names) {
        Field field = names.field();
        List<Integer> single = columns.getOrDefault(field, List.of());
        if (declined.contains(field) || single.size() > 1) {
            return;
        }
        Map<String, List<Integer>> series = new LinkedHashMap<>();
        for (int column : free()) {
            List<String> words =
                    new ArrayList<>(Header.words(layout.headers().get(column).name()));
            if (words.removeIf(word -> Character.isDigit(word.charAt(0)))) {
                String whole = String.join("", words);
                boolean counted = words.removeIf(Vocabulary.REPLICATE::contains);
                String rest = String.join("", words);
                boolean fits = single.isEmpty()
                        ? rest.isEmpty() || counted || names.rank(rest) != FieldNames.UNRELATED
                        : whole.equals(
                                Header.fold(layout.headers().get(single.get(0)).name()));
                if (fits) {
                    series.computeIfAbsent(whole, key -> new ArrayList<>(single))
                            .add(column);
                }
            }
        }
        List<Integer> all = series.values().stream().flatMap(List::stream).toList();
        if (series.size() > 1) {
            ask(field, "several series of columns could be the replicates of '" + field.key() + "'", all, true);
        } else if (!all.isEmpty()) {
            assign(field, all);
        }
    }

    private void byElimination() {
        List<Field> missing = missing().stream().filter(this::isOpen).toList();
        List<Integer> filled = free().stream().filter(layout::hasContent).toList();
        if (layout.headerIndex() < 0) {
            if (missing.size() == filled.size()) {
                for (int i = 0; i < missing.size(); i++) {
                    assume(missing.get(i), filled.get(i));
                }
            }
            return;
        }
        List<Integer> numeric = filled.stream()
                .filter(column -> layout.isNumeric(column) && !isCounter(column) && !isSummary(column))
                .toList();
        // Measured values are usually headed by what was measured, as in mercury_ug_kg.
        boolean measured = missing.size() == 1
                && (missing.get(0).replicated() || missing.get(0).key().equals("value"));
        if (measured && numeric.size() == 1) {
            assume(missing.get(0), numeric.get(0));
        } else if (missing.size() <= 2 && numeric.size() > 1) {
            byGroupColumns(missing, numeric);
        }
    }

    // A column for each day or analyst, with the replicates down the rows.
    private void byGroupColumns(List<Field> missing, List<Integer> numeric) {
        Optional<Field> values = missing.stream().filter(Field::replicated).findFirst();
        Optional<Field> group = missing.stream()
                .filter(field -> field.type() == Field.Type.TEXT && !field.replicated())
                .findFirst();
        if (values.isPresent() && group.isPresent() && layout.recognised() == 0) {
            assign(values.get(), numeric);
            inHeaders = group;
            String labels = numeric.stream().map(layout::label).collect(Collectors.joining(", "));
            ask(
                    values.get(),
                    "each of the columns " + labels + " is taken as one "
                            + group.get().key(),
                    numeric,
                    false);
        }
    }

    private boolean isCounter(int column) {
        return Vocabulary.COUNTER.contains(
                Header.fold(layout.headers().get(column).name()));
    }

    private boolean isSummary(int column) {
        return Vocabulary.SUMMARY.contains(
                Header.fold(layout.headers().get(column).name()));
    }

    private void assume(Field field, int column) {
        assign(field, List.of(column));
        ask(field, takenAs(column, field), List.of(column), false);
    }

    private String takenAs(int column, Field field) {
        return "column '" + layout.label(column) + "' is taken as '" + field.key() + "'";
    }

    private void askFor(Field field) {
        String found = layout.headers().stream()
                .map(Header::text)
                .filter(text -> !text.isEmpty())
                .limit(12)
                .collect(Collectors.joining(", "));
        ask(
                field,
                "no column holds '" + field.key() + "' ("
                        + (found.isEmpty() ? "there is no header" : "the headers are: " + found) + ")",
                free(),
                true);
    }

    private void ask(Field field, String question, List<Integer> candidates, boolean blocking) {
        List<String> answers = candidates.stream()
                .limit(50)
                .map(column -> new ColumnChoice(field.key(), layout.label(column)).toString())
                .toList();
        doubts.accept(new Doubt(
                "",
                question,
                ReadSettings.COLUMN,
                answers.isEmpty() ? List.of(field.key() + "=HEADER") : answers,
                blocking));
    }
}
