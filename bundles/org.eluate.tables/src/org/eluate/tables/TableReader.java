package org.eluate.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.tables.internal.Reading;

/** The one reader of tables, from delimited text, workbooks and the clipboard. */
public final class TableReader {
    private record Chosen(Grid grid, Reading reading) {}

    private TableReader() {}

    /**
     * Reads a table and matches its columns to the fields.
     *
     * @param reading the analyst's answers to {@link ReadSettings#FOR_TABLES}
     * @throws InputException naming the file, the place and the cause, and the setting that settles an ambiguity
     */
    public static DataTable read(Path file, List<Field> fields, Settings reading) {
        try {
            return choose(Grid.read(file, reading), fields, reading).reading.table(String.valueOf(file.getFileName()));
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /** How the fittest of some sheets, of which there is at least one, is understood. Bad content does not throw. */
    public static Preview preview(List<Grid> sheets, List<Field> fields, Settings reading) {
        Chosen chosen;
        try {
            chosen = choose(sheets, fields, reading);
        } catch (InputException e) {
            return new Preview(sheets.get(0), -1, List.of(), Map.of(), List.of(), Optional.empty(), e.getMessage());
        }
        Reading read = chosen.reading;
        Optional<DataTable> table = Optional.empty();
        String problem = "";
        try {
            table = Optional.of(read.table(""));
        } catch (InputException e) {
            problem = e.getMessage();
        }
        return new Preview(
                chosen.grid, read.headerIndex(), read.labels(), read.columnsByKey(), read.doubts(), table, problem);
    }

    private static Chosen choose(List<Grid> sheets, List<Field> fields, Settings reading) {
        List<Chosen> all = sheets.stream()
                .map(grid -> new Chosen(grid, new Reading(grid.sheet(), fields, reading)))
                .toList();
        int best = all.stream().mapToInt(each -> each.reading.fit()).max().orElseThrow();
        List<Chosen> fittest =
                all.stream().filter(each -> each.reading.fit() == best).toList();
        if (fittest.size() > 1) {
            List<String> names = fittest.stream().map(each -> each.grid.name()).toList();
            String question = "several sheets could hold the table, and '" + names.get(0) + "' is read";
            fittest.get(0).reading.doubts().add(new Doubt("", question, ReadSettings.SHEET, names, false));
        }
        return fittest.get(0);
    }
}
