package org.eluate.ui.internal.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;

/** Cells on the clipboard, as spreadsheets exchange them: tabs between cells, and quotes around awkward ones. */
public final class Spreadsheets {
    private static final CSVFormat TABS = CSVFormat.DEFAULT
            .builder()
            .setDelimiter('\t')
            .setIgnoreEmptyLines(false)
            .get();

    private Spreadsheets() {}

    public static void copy(List<List<String>> rows) {
        copy(rows.stream()
                .map(row -> row.stream().map(Spreadsheets::quoted).collect(Collectors.joining("\t")))
                .collect(Collectors.joining(System.lineSeparator())));
    }

    public static void copy(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            if (!text.isEmpty()) {
                clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            }
        } finally {
            clipboard.dispose();
        }
    }

    public static String text() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
        } finally {
            clipboard.dispose();
        }
    }

    public static List<List<String>> paste() {
        String text = text();
        try (CSVParser parser = CSVParser.parse(text, TABS)) {
            return parser.stream().map(CSVRecord::toList).toList();
        } catch (IOException | UncheckedIOException strayQuote) {
            return text.lines().map(line -> List.of(line.split("\t", -1))).toList();
        }
    }

    /** Text that a spreadsheet will not run as a formula. */
    public static String inert(String text) {
        return text.matches("(?s)\\s*[=+@-].*") && !text.matches("[-+]?[\\d.,]*([eE][-+]?\\d+)?") ? "'" + text : text;
    }

    public static boolean isShortcut(Event key, char letter) {
        return key.stateMask == SWT.MOD1 && key.keyCode == letter;
    }

    private static String quoted(String cell) {
        return cell.matches("[^\t\r\n\"]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
