package org.eluate.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsInTablesTest {
    private static final Field NAME = Field.text("name", "Name").optional();
    private static final Field TIME = Field.minutes("rt_min", "Time").optional();
    private static final Field VOLUME = Field.number("volume_ml", "Volume").optional();
    private static final Field VALUE = Field.number("value", "Value").optional();
    private static final Field U = Field.number("u", "Uncertainty").optional();
    private static final Field UNIT = Field.text("unit", "Unit").optional();
    private static final Field DATE = Field.date("date", "Date").optional();

    @TempDir
    Path folder;

    private DataTable read(String lines) {
        Path file = Fixtures.write(folder, "t.csv", lines.replace('¶', '\n'));
        return TableReader.read(file, List.of(NAME, TIME, VOLUME, VALUE, U, UNIT, DATE), Settings.DEFAULTS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rt,volume¶5.2 min,10 ml¶0.5min,0.25mL",
                "rt;volume¶312 s;0,01 L¶0,5 min;250\u00a0µL",
                "rt (s),volume (L)¶5.2 min,10 ml¶30,2.5e-4",
                "rt_min,volume_ml¶5.2,1e1 ml¶30 s,0.25",
                "name,rt,volume¶-,s,µL¶a,312,10000¶b,30,250",
                "name,rt,volume,area,date¶Units,[min],(mL),a.u.,dd/mm/yyyy¶a,5.2,10,1,¶b,0.5,0.25,2,"
            })
    void unitsInCellsOrUnderTheHeaderGiveTheCleanTable(String text) {
        DataTable table = read(text);
        assertThat(table.numbers(TIME)).containsExactly(new double[] {5.2, 0.5}, within(1e-12));
        assertThat(table.numbers(VOLUME)).containsExactly(new double[] {10, 0.25}, within(1e-12));
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,volume_ml¶a,10 ml¶b,5 g | line 3, column 'volume_ml': '5 g' cannot be converted to mL
            name,rt¶a,5 ml | '5 ml' cannot be converted to min
            name,rt¶a,312 s¶b,30 | '30' has no unit, while other cells are in s
            name,value¶a,5 mg/L¶b,5 mg/kg | '5 mg/kg' cannot be converted to mg/L
            name,value¶a,5 mg¶b,2 g¶c,7 | '7' has no unit
            value,unit¶5 mg/L,mg/kg | '5 mg/L' cannot be converted to mg/kg
            name,value¶a,5 mg/kg¶b,2% | '2%' cannot be converted to mg/kg
            name,value¶a,5k | '5k' is not a number
            """)
    void aUnitThatDoesNotFitIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text).numbers(VALUE)).hasMessageContaining(message);
    }

    @Test
    void cellsAreConvertedToTheUnitOfTheirRow() {
        DataTable table = read("value,u,unit¶500 µg/L,0.1,mg/L¶2 g,3 mg,g");
        assertThat(table.numbers(VALUE)).containsExactly(0.5, 2);
        assertThat(table.numbers(U)).containsExactly(0.1, 0.003);
    }

    @Test
    void likeColumnsShareTheUnitOfTheFirstCell() {
        DataTable table = read("value,u¶5 g,2 mg¶250 mg,0");
        assertThat(table.numbers(VALUE)).containsExactly(5, 0.25);
        assertThat(table.numbers(U)).containsExactly(0.002, 0);
        assertThat(table.unit(U)).isEqualTo("g");
        assertThat(table.warnings()).hasSize(2).allMatch(warning -> warning.endsWith("is read in g"));
    }

    @Test
    void oneColumnWithUnitsIsNotSplitAtItsSpacesOrCommas() {
        assertThat(read("value¶1,5 mg¶2,25 mg").numbers(VALUE)).containsExactly(1.5, 2.25);
    }

    @Test
    void aFirstRowWithoutAValueIsNotARowOfUnits() {
        assertThat(read("name,value¶C,NA¶D,2").rows()).hasSize(2);
        assertThat(read("name,value¶,mg/100 g¶D,2").unit(VALUE)).isEqualTo("mg/100 g");
    }

    @Test
    void aSpreadsheetsDayNumberIsADateButAYearIsNot() {
        DataTable table = read("date;value¶46115;1¶46116,75;2¶2026;3");
        assertThat(table.rows().get(0).date(DATE)).contains(LocalDateTime.parse("2026-04-03T00:00"));
        assertThat(table.rows().get(1).date(DATE)).contains(LocalDateTime.parse("2026-04-04T18:00"));
        assertThatThrownBy(() -> table.rows().get(2).date(DATE)).hasMessageContaining("'2026' is not a date");
        assertThat(table.warnings()).singleElement().asString().contains("46115 is read as 2026-04-03");
    }
}
