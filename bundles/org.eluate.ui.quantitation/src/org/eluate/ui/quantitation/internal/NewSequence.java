package org.eluate.ui.quantitation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sequence;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;
import org.eluate.tables.Grid;
import org.eluate.ui.Session;
import org.eluate.ui.Workspace;

/** Starts a sequence from runs that are dropped together: a row for each, for the analyst to complete. */
final class NewSequence {
    private static final Set<String> TABLE_ENDINGS = Set.of("csv", "tsv", "txt", "xlsx", "xls", "ods");
    private static final Pattern STANDARD = Pattern.compile("(?i)(?<![a-z])(std|standard|cal)(?![a-z])");
    private static final Pattern BLANK = Pattern.compile("(?i)blank");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final List<Field> COLUMNS = List.of(
            Sequence.FILE,
            Sequence.ROLE,
            Sequence.SAMPLE,
            Sequence.ANALYTE,
            Sequence.CONCENTRATION,
            Sequence.UNIT,
            Sequence.TIME,
            Sequence.MASS,
            Sequence.VOLUME,
            Sequence.DILUTION);

    private NewSequence() {}

    static Optional<Job> jobFor(Session session, List<Path> files) {
        if (files.size() < 2 || files.stream().anyMatch(NewSequence::isTable)) {
            return Optional.empty();
        }
        Path folder = files.get(0).toAbsolutePath().resolveSibling("");
        List<List<String>> rows =
                new ArrayList<>(List.of(COLUMNS.stream().map(Field::key).toList()));
        files.stream()
                .sorted(Comparator.comparing(NewSequence::naturalOrder))
                .forEach(file -> rows.add(row(folder, file.toAbsolutePath())));
        Job shown = session.job();
        Job job = shown.files(Sequence.INPUT).isEmpty() && !shown.analysis().equals(Sequence.ANALYSIS)
                ? Job.of(Sequence.ANALYSIS)
                : shown;
        Workspace.notice("A new sequence is started from " + files.size()
                + " runs. In Data, give each its role, and each standard its concentration.");
        return Optional.of(job.withEdits(List.of())
                .withFile(Sequence.INPUT, Workspace.draftTable(folder.resolve("sequence.csv"), rows)));
    }

    static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    // A text file may be a trace or a table; only a table for quantitation speaks of roles or concentrations.
    private static boolean isTable(Path file) {
        if (!TABLE_ENDINGS.contains(ending(file))) {
            return false;
        }
        try {
            return Grid.read(file, Settings.DEFAULTS).stream()
                    .flatMap(grid -> grid.rows().stream().limit(10))
                    .flatMap(List::stream)
                    .anyMatch(cell -> cell.strip().matches("(?i)role|concentration.*|portion.*|weight.*"));
        } catch (InputException reportedWhenOpened) {
            return true;
        }
    }

    private static String naturalOrder(Path file) {
        return DIGITS.matcher(file.toString())
                .replaceAll(number -> (char) ('0' + Math.min(9, number.group().length())) + number.group());
    }

    private static List<String> row(Path folder, Path file) {
        String name = String.valueOf(file.getFileName());
        Role role =
                BLANK.matcher(name).find() ? Role.BLANK : STANDARD.matcher(name).find() ? Role.STANDARD : Role.UNKNOWN;
        List<String> cells = new ArrayList<>(Collections.nCopies(COLUMNS.size(), ""));
        cells.set(
                0,
                (folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file)
                        .toString()
                        .replace('\\', '/'));
        cells.set(1, role.toString());
        return cells;
    }
}
