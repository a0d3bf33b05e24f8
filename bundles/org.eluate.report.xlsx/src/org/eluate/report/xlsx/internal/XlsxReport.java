package org.eluate.report.xlsx.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Report;
import org.eluate.core.report.ReportFormat;
import org.eluate.report.Block;
import org.eluate.report.Contents;

/** A workbook with a summary sheet for each result, and a sheet for each of its tables. */
public final class XlsxReport implements ReportFormat {
    private static final int LONGEST_NAME = 26;

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        Set<String> names = new HashSet<>();
        try (Workbook workbook = new Workbook(out, "Eluate", null)) {
            int count = 0;
            for (Outcome outcome : report.outcomes()) {
                String prefix = report.outcomes().size() == 1 ? "" : ++count + " ";
                Sheet summary = new Sheet(workbook.newWorksheet(unique(prefix + "Summary", names)));
                for (Block block : Contents.forCalculating(report, outcome)) {
                    if (block instanceof Block.Grid grid && !grid.name().isEmpty()) {
                        String name = unique(prefix + grid.name(), names);
                        new Sheet(workbook.newWorksheet(name)).fillWith(grid);
                        summary.add(new Block.Text(grid.title() + ": see the sheet '" + name + "'.", false));
                    } else {
                        summary.add(block);
                    }
                }
            }
        }
    }

    private static String unique(String wanted, Set<String> taken) {
        String stem = wanted.replaceAll("[^\\w ]", "_").substring(0, Math.min(wanted.length(), LONGEST_NAME));
        String name = stem;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + " " + copy;
        }
        return name;
    }
}
