package org.eluate.report.csv.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Report;
import org.eluate.core.report.ReportFormat;
import org.eluate.core.result.Cell;
import org.eluate.report.Block;
import org.eluate.report.Contents;

/** Every block of a report, one under another. */
public final class CsvReport implements ReportFormat {
    @Override
    public void write(Report report, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without the byte order mark, Excel shows µ and ° as two wrong letters each.
        text.write('\ufeff');
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.DEFAULT)) {
            for (Outcome outcome : report.outcomes()) {
                for (Block block : Contents.forCalculating(report, outcome)) {
                    write(block, csv);
                    csv.println();
                }
            }
        }
    }

    private static void write(Block block, CSVPrinter csv) throws IOException {
        if (block instanceof Block.Title title) {
            csv.printRecord(Cell.of(title.text()).csvText());
        } else if (block instanceof Block.Text text) {
            csv.printRecord(Cell.of(text.text()).csvText());
        } else if (block instanceof Block.Warnings warnings) {
            for (String sentence : warnings.sentences()) {
                csv.printRecord("Warning", Cell.of(sentence).csvText());
            }
        } else if (block instanceof Block.Grid grid) {
            if (!grid.title().isEmpty()) {
                csv.printRecord(Cell.of(grid.title()).csvText());
            }
            csv.printRecord(grid.headings().stream()
                    .map(heading -> Cell.of(heading).csvText())
                    .toList());
            for (List<Block.Entry> row : grid.rows()) {
                csv.printRecord(
                        row.stream().map(entry -> entry.cell().csvText()).toList());
            }
        }
    }
}
