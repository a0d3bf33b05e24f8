package org.eluate.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.tables.internal.Entries;
import org.eluate.tables.internal.Line;
import org.eluate.tables.internal.LineCells;
import org.eluate.tables.internal.PlainCsv;
import org.eluate.tables.internal.Reading;
import org.eluate.tables.parsing.DecodedText;
import org.eluate.tables.parsing.DelimitedCells;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.Sheet;

/** The cells of one sheet as they were written, titles and all: what an editor or a preview shows. Immutable. */
public final class Grid {
    private final Sheet sheet;

    private Grid(Sheet sheet) {
        this.sheet = sheet;
    }

    /** The sheet that is set; else every visible sheet of a workbook that has content, or the one of a text file. */
    public static List<Grid> read(Path file, Settings reading) {
        try {
            ReadLimits.table(file, reading);
            return Sheet.read(file, reading).stream().map(Grid::new).toList();
        } catch (IOException e) {
            throw InputException.of(file, e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /** Delimited text, as a spreadsheet puts on the clipboard. */
    public static Grid ofText(String text) {
        return new Grid(Sheet.of(new DecodedText(text, false)));
    }

    /** Cells that were typed or edited. */
    public static Grid ofRows(List<List<String>> rows) {
        List<Line> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(new Line(
                    lines.size() + 1, row.stream().map(DelimitedCells::trim).toList(), new BitSet()));
        }
        return new Grid(new Sheet("", '\t', false, false, () -> new LineCells(lines)));
    }

    /** Text as one cell of comma-separated text, which no spreadsheet runs as a formula and which reads back as it is. */
    public static String csvCell(String text) {
        return PlainCsv.quoted(text);
    }

    /** A cell without the apostrophe that {@link #csvCell} puts before text that looks like a formula. */
    public static String unescaped(String cell) {
        return Entries.unescaped(cell);
    }

    Sheet sheet() {
        return sheet;
    }

    /** The sheet's name; empty for text. */
    public String name() {
        return sheet.name();
    }

    /** The rows that are not empty, padded to one width. */
    public List<List<String>> rows() {
        List<Line> lines = Reading.lines(sheet);
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<List<String>> rows = new ArrayList<>();
        for (Line line : lines) {
            List<String> row = new ArrayList<>(
                    line.cells().stream().map(Entries::unescaped).toList());
            row.addAll(Collections.nCopies(width - row.size(), ""));
            rows.add(List.copyOf(row));
        }
        return rows;
    }

    /**
     * These cells as comma-separated text that reads back with no setting: decimal points and ISO dates.
     *
     * @throws InputException if a number or a date is ambiguous and the settings do not settle it
     */
    public String toCsv(Settings reading) {
        return PlainCsv.of(sheet, reading);
    }
}
