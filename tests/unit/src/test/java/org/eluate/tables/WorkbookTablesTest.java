package org.eluate.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.format.Samples;
import org.eluate.tables.parsing.Archive;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTablesTest {
    private static final Field DATE = Field.date("date", "Date");
    private static final Field VALUE = Field.number("value", "Value");

    @TempDir
    Path folder;

    private Path workbook() throws IOException {
        Path file = folder.resolve("study.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Read me first");
            for (String name : List.of("March", "April")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Recoveries");
                sheet.value(2, 1, "Data");
                sheet.value(2, 2, "Valor (%)");
                sheet.value(3, 1, LocalDate.of(2026, 4, 3));
                sheet.style(3, 1).format("dd/mm/yyyy").set();
                sheet.value(3, 2, name.equals("March") ? 1.234 : 7);
                sheet.value(4, 2, "2,5");
                sheet.value(5, 2, 0.985);
                sheet.style(5, 2).format("0.0%").set();
                sheet.formula(6, 2, "C4*2");
            }
        }
        return file;
    }

    @Test
    void storedNumbersAndDatesLeaveNoDoubt() throws IOException {
        List<Row> rows = TableReader.read(workbook(), List.of(DATE, VALUE), Settings.parsePairs("sheet=march"))
                .rows();
        assertThat(rows.get(0).date(DATE)).contains(LocalDateTime.parse("2026-04-03T00:00"));
        assertThat(rows.subList(0, 3)).map(row -> row.number(VALUE)).containsExactly(1.234, 2.5, 98.5);
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNotAnEmptyCell() throws IOException {
        DataTable table = TableReader.read(workbook(), List.of(VALUE), Settings.parsePairs("sheet=3"));
        assertThatThrownBy(() -> table.numbers(VALUE)).hasMessageContainingAll("sheet 'April', row 7", "'=C4*2'");
    }

    @Test
    void aWorkbookReadsNoExternalEntity() throws IOException {
        String entity = "<!DOCTYPE sst [<!ENTITY x SYSTEM '"
                + Fixtures.write(folder, "other.txt", "private").toUri() + "'>]><sst";
        Path file = changed(
                "xl/sharedStrings.xml", xml -> xml.replace("<sst", entity).replace("Recoveries", "&x;"));
        assertThatThrownBy(() -> Grid.read(file, Settings.DEFAULTS)).hasMessageContaining("damaged");
    }

    @Test
    void aCellFarBeyondTheLastColumnIsRefusedBeforeRoomIsMadeForIt() throws IOException {
        Path file = changed("xl/worksheets/sheet2.xml", xml -> xml.replace("\"C4\"", "\"ZZZZZZ4\""));
        assertThatThrownBy(() -> Grid.read(file, Settings.DEFAULTS)).hasMessageContaining("no valid address");
    }

    @Test
    void mergedLabelsAreFilledDownButAMeasurementCountsOnce() throws IOException {
        Path file = folder.resolve("merged.xlsx");
        List<String> rows =
                List.of("Title", "", "group,mass,value", ",mg,mg/L", "A,250,1", ",,2", "B,500,3", ",750,", ",100,5");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Read me first");
            Worksheet sheet = book.newWorksheet("Data");
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).split(",");
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
            sheet.range(0, 0, 1, 2).merge();
            for (int[] top : new int[][] {{2, 0}, {4, 0}, {4, 1}, {6, 0}, {6, 2}}) {
                sheet.range(top[0], top[1], top[0] + 1, top[1]).merge();
            }
        }
        Field group = Field.text("group", "Group");
        Field mass = Field.number("mass_g", "Mass");
        DataTable table = TableReader.read(file, List.of(group, mass, VALUE), Settings.DEFAULTS);
        assertThat(table.rows())
                .map(row -> row.text(group) + row.text(VALUE))
                .containsExactly("A1", "A2", "B3", "B", "5");
        assertThat(table.numbers(mass)).containsExactly(0.25, 0.25, 0.5, 0.75, 0.1);
        assertThat(table.warnings()).isEmpty();
    }

    private Path changed(String member, UnaryOperator<String> change) throws IOException {
        Map<String, byte[]> members = new LinkedHashMap<>();
        try (Archive archive = new Archive(workbook())) {
            for (String name : archive.names()) {
                String xml = new String(archive.read(name), StandardCharsets.UTF_8);
                members.put(name, (name.equals(member) ? change.apply(xml) : xml).getBytes(StandardCharsets.UTF_8));
            }
        }
        return Samples.zipped(members, folder.resolve("changed.xlsx"));
    }

    @Test
    void saysWhichOfTheFittingSheetsItRead() throws IOException {
        assertThat(TableReader.read(workbook(), List.of(DATE, VALUE), Settings.DEFAULTS)
                        .warnings())
                .singleElement()
                .asString()
                .contains("'March' is read", "--sheet April");
        assertThatThrownBy(() -> TableReader.read(workbook(), List.of(VALUE), Settings.parsePairs("sheet=May")))
                .hasMessageContaining("only: Notes, March, April");
    }
}
