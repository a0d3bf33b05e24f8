package org.eluate.runtime.support;

import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;

/** One table of a result as plain CSV, with column keys as headers and at full precision, to be read again as input. */
public final class TableExport {
    private TableExport() {}

    /** Writes the table with this key from each result. With several results, a first column names the result. */
    public static void write(List<Result> results, String tableKey, Path file) {
        List<Table> tables =
                results.stream().map(result -> find(result, tableKey)).toList();
        List<String> header = keys(tables.get(0));
        if (!tables.stream().allMatch(table -> keys(table).equals(header))) {
            throw new InputException(file.toString(), "", "the tables '" + tableKey + "' differ in their columns");
        }
        boolean several = results.size() > 1;
        AtomicFiles.write(file, out -> {
            try (CSVPrinter csv =
                    new CSVPrinter(new OutputStreamWriter(out, StandardCharsets.UTF_8), CSVFormat.DEFAULT)) {
                csv.printRecord(several ? prefixed("result", header) : header);
                for (int i = 0; i < tables.size(); i++) {
                    for (List<Cell> row : tables.get(i).rows()) {
                        List<String> cells = row.stream().map(Cell::csvText).toList();
                        csv.printRecord(several ? prefixed(inert(results.get(i).title()), cells) : cells);
                    }
                }
            }
        });
    }

    private static Table find(Result result, String key) {
        List<String> keys = result.parts(Table.class).stream().map(Table::key).toList();
        if (!keys.contains(key)) {
            throw new InputException("there is no table '" + key + "', only: " + String.join(", ", keys));
        }
        return result.table(key);
    }

    private static List<String> keys(Table table) {
        return table.columns().stream().map(Column::key).map(TableExport::inert).toList();
    }

    private static List<String> prefixed(String first, List<String> rest) {
        List<String> all = new ArrayList<>(List.of(first));
        all.addAll(rest);
        return all;
    }

    private static String inert(String text) {
        return Cell.of(text).csvText();
    }
}
