package org.eluate.ui.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.analysis.Input;
import org.eluate.core.format.Probe;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;
import org.eluate.runtime.Plugins;
import org.eluate.tables.Doubt;
import org.eluate.tables.Grid;
import org.eluate.tables.Preview;
import org.eluate.tables.TableReader;
import org.eluate.ui.internal.session.Domain;
import org.eluate.ui.internal.session.Domains;
import org.eluate.ui.internal.session.Signatures;

/**
 * What a file turns out to hold.
 *
 * @param start the first rows of each sheet, if it is a table
 * @param problem why it is no run, or an empty string
 */
record Content(Path file, boolean isRun, List<Grid> start, String problem) {
    private static final Set<String> TABLE_ENDINGS = Set.of("csv", "tsv", "txt", "tab", "xlsx", "xlsm", "xls");
    private static final long LARGEST_TABLE_BYTES = 4 << 20;
    private static final int SAMPLE_ROWS = 40;
    private static final int GUESSED = 1;
    /** Columns of numbers with this many rows are a signal if they can be read as one. */
    private static final int SHORTEST_SIGNAL = 200;

    static Content of(Path file, Progress progress) {
        progress.checkCancelled();
        List<List<List<String>>> sheets = sheets(file);
        List<Grid> start = sheets.stream()
                .map(rows -> Grid.ofRows(rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS))))
                .toList();
        if (sheets.isEmpty() && Plugins.engine().canRead(file)) {
            return new Content(file, true, start, "");
        }
        Content table = new Content(file, false, start, "");
        boolean longOne = sheets.stream().anyMatch(rows -> rows.size() >= SHORTEST_SIGNAL);
        if (!longOne && table.bestFit() > GUESSED) {
            return table;
        }
        try {
            Plugins.engine().read(file, Settings.DEFAULTS);
            return longOne || sheets.isEmpty() ? new Content(file, true, List.of(), "") : table;
        } catch (InputException e) {
            // A long file that fits no table is a signal with a doubt, which its reading settings can settle.
            return new Content(
                    file,
                    longOne && table.bestFit() <= GUESSED && Plugins.engine().canRead(file),
                    start,
                    String.valueOf(e.getMessage()));
        }
    }

    private static List<List<List<String>>> sheets(Path file) {
        if (!TABLE_ENDINGS.contains(Probe.endingOf(file)) || file.toFile().length() > LARGEST_TABLE_BYTES) {
            return List.of();
        }
        try {
            return Grid.read(file, Settings.DEFAULTS).stream()
                    .map(Grid::rows)
                    .filter(rows -> !rows.isEmpty())
                    .toList();
        } catch (InputException noTable) {
            return List.of();
        }
    }

    boolean isTable() {
        return !isRun && !start.isEmpty();
    }

    boolean fits(Input input) {
        return fit(input) > GUESSED || fit(input) == GUESSED && bestFit() == GUESSED;
    }

    /** The analyses whose first input it fits best, those of one domain being preferred. A run has at most one. */
    List<String> analyses(Domain preferred) {
        Stream<String> own = Domains.analyses(preferred).stream().map(Extension::id);
        if (isRun) {
            return Stream.concat(own, allAnalyses())
                    .filter(id -> fit(id) > GUESSED)
                    .limit(1)
                    .toList();
        }
        List<String> best = fittest(own);
        return best.isEmpty() ? fittest(allAnalyses()) : best;
    }

    private List<String> fittest(Stream<String> analyses) {
        TreeMap<Integer, List<String>> byFit =
                analyses.collect(Collectors.groupingBy(this::fit, TreeMap::new, Collectors.toList()));
        return byFit.isEmpty() || byFit.lastKey() <= GUESSED
                ? List.of()
                : byFit.lastEntry().getValue();
    }

    InputException refusal() {
        if (isTable()) {
            return new InputException(
                    file.toString(),
                    "",
                    "no analysis knows the columns of this table. Choose the analysis first and open the file again to match them");
        }
        return problem.isEmpty()
                ? new InputException(file.toString(), "", "no installed analysis takes this file")
                : new InputException(problem);
    }

    private int bestFit() {
        return allAnalyses().mapToInt(this::fit).max().orElse(0);
    }

    private static Stream<String> allAnalyses() {
        return Domains.all().stream()
                .flatMap(domain -> Domains.analyses(domain).stream())
                .map(Extension::id)
                .distinct()
                .toList()
                .stream();
    }

    private int fit(String analysis) {
        return Signatures.find(analysis).stream()
                .flatMap(signature -> signature.inputs().stream())
                .limit(1)
                .mapToInt(this::fit)
                .sum();
    }

    /** 0 if a required column is missing, {@link #GUESSED} if one is only assumed, and more for each that is known. */
    private int fit(Input input) {
        if (input.kind() != Input.Kind.TABLE || !isTable()) {
            return isRun && input.kind() == Input.Kind.RUN ? GUESSED + 1 : 0;
        }
        Preview preview = TableReader.preview(start, input.fields(), Settings.DEFAULTS);
        List<Doubt> doubts = preview.doubts().stream()
                .filter(doubt -> doubt.setting() == ReadSettings.COLUMN)
                .toList();
        long matched = input.fields().stream()
                .filter(field -> preview.mapping().containsKey(field.key()))
                .count();
        boolean guessed = input.fields().stream()
                .filter(Field::required)
                .anyMatch(field ->
                        doubts.stream().anyMatch(doubt -> doubt.answers().get(0).startsWith(field.key() + "=")));
        // An input that requires nothing would otherwise claim every table with one familiar heading.
        boolean slight = matched == 1
                && preview.columns().size() > 1
                && input.fields().stream().noneMatch(Field::required);
        return doubts.stream().anyMatch(Doubt::blocking) || matched == 0
                ? 0
                : guessed || slight ? GUESSED : GUESSED + (int) matched;
    }
}
