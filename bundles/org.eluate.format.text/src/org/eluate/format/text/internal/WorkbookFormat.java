package org.eluate.format.text.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eluate.core.InputException;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.tables.parsing.Sheet;

/** Signals in an XLSX workbook. */
public final class WorkbookFormat implements Format {
    /** The sheet that an export keeps the metadata on. */
    static final String FACTS_SHEET = "About the run";

    private static final int MOST_ROWS = 1_048_575;
    private static final int MOST_COLUMNS = 16_384;
    private static final int MOST_CHARACTERS = 32_767;
    private static final int ROWS_IN_MEMORY = 1000;

    @Override
    public Confidence recognise(Probe probe) {
        if (!probe.startsWith((byte) 'P', (byte) 'K', (byte) 3)) {
            return Confidence.NONE;
        } else if (probe.ascii().contains("xl/work")) {
            return Confidence.CERTAIN;
        }
        return probe.ending().startsWith("xls") ? Confidence.LIKELY : Confidence.POSSIBLE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        return SignalSheets.read(Sheet.read(file, settings), settings);
    }

    @Override
    public void write(Run run, String ending, OutputStream out) throws IOException {
        RunColumns columns = RunColumns.of(run);
        if (columns.rows() > MOST_ROWS || columns.headers().size() > MOST_COLUMNS) {
            throw new InputException("a sheet holds at most " + MOST_ROWS + " points in " + MOST_COLUMNS
                    + " columns; write CSV or ANDI instead");
        }
        try (Workbook book = new Workbook(out, "Eluate", "1.0")) {
            writeSignals(book.newWorksheet("Signal"), columns);
            writeFacts(book.newWorksheet(FACTS_SHEET), run.metadata());
        }
    }

    private static void writeSignals(Worksheet sheet, RunColumns columns) throws IOException {
        int width = columns.headers().size();
        sheet.freezePane(0, 1);
        for (int column = 0; column < width; column++) {
            sheet.value(0, column, columns.headers().get(column));
            sheet.style(0, column).bold().set();
            sheet.width(
                    column,
                    Math.min(60, Math.max(14, columns.headers().get(column).length() + 2)));
        }
        for (int row = 0; row < columns.rows(); row++) {
            for (int column = 0; column < width; column++) {
                double value = columns.value(row, column);
                if (!Double.isNaN(value)) {
                    sheet.value(row + 1, column, value);
                }
            }
            if (row % ROWS_IN_MEMORY == ROWS_IN_MEMORY - 1) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void writeFacts(Worksheet sheet, Map<String, String> metadata) throws IOException {
        int row = 0;
        for (Map.Entry<String, String> fact : metadata.entrySet()) {
            if (fact.getValue().length() <= MOST_CHARACTERS) {
                sheet.value(row, 0, fact.getKey());
                sheet.value(row++, 1, fact.getValue());
            }
        }
        sheet.finish();
    }
}
