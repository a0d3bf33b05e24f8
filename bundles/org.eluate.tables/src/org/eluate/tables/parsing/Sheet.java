package org.eluate.tables.parsing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eluate.core.InputException;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.tables.internal.Delimiters;
import org.eluate.tables.internal.Workbooks;

/**
 * A sheet of a workbook, or the whole of a delimited text.
 *
 * @param name the sheet's name; empty for text
 * @param delimiter what parts the cells of text; a tab for a workbook
 * @param guessedEncoding see {@link DecodedText#guessed()}
 * @param openEnded whether the last line lacks its line ending, as it does in a file that was cut
 * @param cursors opens the cells from their start
 */
public record Sheet(String name, char delimiter, boolean guessedEncoding, boolean openEnded, Supplier<Cells> cursors) {
    /** The sheet that is set; else every visible sheet of a workbook that has content, or the one of a text file. */
    public static List<Sheet> read(Path file, Settings reading) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException("it is a folder, not a table");
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(4);
        }
        if (start.length == 4 && start[0] == 'P' && start[1] == 'K' && start[2] == 3) {
            return Workbooks.read(file, reading.get(ReadSettings.SHEET));
        } else if (start.length == 4 && start[0] == (byte) 0xd0 && start[1] == (byte) 0xcf) {
            throw new InputException("it is an Excel 97-2003 or a password-protected workbook; save it as XLSX or CSV");
        }
        DecodedText text = DecodedText.read(file, reading);
        if (text.isBinary()) {
            throw new InputException("it is neither text nor an XLSX workbook");
        }
        return List.of(of(text));
    }

    /** Delimited text, whose delimiter is found from its first lines. */
    public static Sheet of(DecodedText decoded) {
        String text = decoded.text();
        char delimiter = Delimiters.of(text);
        boolean openEnded = !text.endsWith("\n") && !text.endsWith("\r");
        return new Sheet("", delimiter, decoded.guessed(), openEnded, () -> new DelimitedCells(text, delimiter));
    }

    /** A cursor before the first line. */
    public Cells cells() {
        return cursors.get();
    }

    /** A line as messages name it. */
    public String place(int line) {
        return name.isEmpty() ? "line " + line : "sheet '" + name + "', row " + line;
    }
}
