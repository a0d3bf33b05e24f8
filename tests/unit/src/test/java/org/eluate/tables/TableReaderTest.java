package org.eluate.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final Field CONCENTRATION = Field.number("concentration", "Concentration");
    private static final Field RESPONSE = Field.number("response", "Response").withReplicates();
    private static final Field GROUP = Field.text("group", "Group");
    private static final Field VALUE = Field.number("value", "Value").withReplicates();
    private static final Field DATE = Field.date("date", "Date");

    @TempDir
    Path folder;

    private DataTable read(String text, String settings, Field... fields) {
        return TableReader.read(Fixtures.write(folder, "t.csv", text), List.of(fields), Settings.parsePairs(settings));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "concentration,response\n0.5,1250.5\n2,4000\n",
                "concentration,response\r0.5,1250.5\r2,4000",
                "\ufeffCONCENTRATION , Response \r\n\r\n0.5 , 1250.5\r\n,\r\n2,4000,\r\n",
                "Concentração (mg/L);Área do pico\n0,5;1.250,5\n2;4.000\n",
                "sep=;\nconc;area\n0,5;1 250,5\n2;4 000\n",
                "conc\tpeak area\n0.5\t1,250.5\n2\t4,000\n",
                "concentration,response\n\"0,5\",\"1250,5\"\n2,4000\n",
                "concentration,response\n5E-1,\"1,250.5\"\n+2,4'000\n",
                "Calibration of 3 May, 2026\nAnalyst: Ana, room 12\n\nconcentration;response\n0,5;1250,5\n2;4000\n",
                "Level,7\nlevel,response,concentration_mg_l\n1,1250.5,0.5\n2,4000,2\n",
                "concentration,response\nmg/L,mAU*s\n0.5,1250.5\n2,4000\n",
                "# exported\nconcentration   response\n0.5   1250.5\n  2   4000\n",
                "```csv\nconcentration,response\n0.5,1250.5\n2,4000\n```\n",
                "| concentration | response |\n|---|---|\n| 0.5 | 1250.5 |\n| 2 | 4000 |\n",
                "concentration,response,note\n0.5,1250.5,\"a; b,\nc\"\nconcentration,response,note\n2,4000,x; y\n"
            })
    void readsATableHoweverItIsSaved(String text) {
        DataTable table = read(text, "", CONCENTRATION, RESPONSE);
        assertThat(table.numbers(CONCENTRATION)).containsExactly(0.5, 2);
        assertThat(table.numbers(RESPONSE)).containsExactly(1250.5, 4000);
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void detectsTheEncoding(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), "Série;Valor (µg/kg)\nSão João;1,5\n".getBytes(encoding));
        DataTable table = TableReader.read(file, List.of(GROUP, VALUE), Settings.DEFAULTS);
        assertThat(table.rows().get(0).text(GROUP)).isEqualTo("São João");
        assertThat(table.unit(VALUE)).isEqualTo("µg/kg");
        assertThat(table.warnings()).hasSize(encoding.startsWith("windows") ? 1 : 0);
    }

    @Test
    void namesAnAmbiguousNumberAndTheOptionThatSettlesIt() {
        String text = "concentration\tresponse\n1\t1,234\n";
        assertThatThrownBy(() -> read(text, "", CONCENTRATION, RESPONSE))
                .hasMessageContainingAll("t.csv", "line 2", "1.234 or 1234", "--decimal point");
        assertThat(read(text, "decimal=point", RESPONSE).numbers(RESPONSE)).containsExactly(1234);
        assertThat(read(text, "decimal=comma", RESPONSE).numbers(RESPONSE)).containsExactly(1.234);
    }

    @Test
    void readsOneColumnOfDecimalCommas() {
        assertThat(read("value\n1,5\n2,25\n", "", VALUE).numbers(VALUE)).containsExactly(1.5, 2.25);
    }

    @Test
    void refusesCellsShiftedByAnUnquotedComma() {
        assertThatThrownBy(() -> read("concentration,response\n1,20\n2,5,30\n", "", CONCENTRATION, RESPONSE))
                .hasMessageContainingAll("line 3", "3 cells");
    }

    @Test
    void settlesTheDateOrderFromTheColumnOrAsks() {
        assertThat(read("date\n03/04/2026\n25/04/2026\n", "", DATE)
                        .rows()
                        .get(0)
                        .date(DATE))
                .contains(LocalDateTime.parse("2026-04-03T00:00"));
        assertThatThrownBy(() -> read("date\n03/04/2026\n", "", DATE))
                .hasMessageContainingAll("2026-04-03 or 2026-03-04", "--date-order day-first");
        assertThat(read("date\n03/04/2026\n", "date-order=month-first", DATE)
                        .rows()
                        .get(0)
                        .date(DATE))
                .contains(LocalDateTime.parse("2026-03-04T00:00"));
    }

    @Test
    void keepsEntriesWithoutAValueApartFromNumbers() {
        List<Row> rows = read("group,value\na,<LOQ\nb,n.d.\nc,< 0.05\nd,-\ne,1O\n", "", GROUP, VALUE)
                .rows();
        assertThat(rows).map(row -> row.isCensored(VALUE)).containsExactly(true, true, true, false, false);
        assertThat(rows.get(3).isEmpty(VALUE)).isTrue();
        assertThatThrownBy(() -> rows.get(4).number(VALUE)).hasMessageContainingAll("line 6", "'1O' is not a number");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "group,value\nA,1\nA,2\nB,3\n",
                "Day,Replicate 1,Replicate 2,Mean\nA,1,2,1.5\nB,3,,3\n",
                "group,run_1_c,run_2_c\nA,1,2\nB,3\n",
                "group,value,value\nA,1,2\nB,3,\n",
                "group,1,2\nA,1,2\nB,3,\n",
                "group,replicate,mercury_ug_kg\nA,1,1\nA,2,2\nB,1,3\n",
                "A,B\n1,3\n2,\n"
            })
    void readsReplicatesInWideOrLongForm(String text) {
        List<Row> rows = read(text, "", GROUP, VALUE).rows();
        assertThat(rows).map(row -> row.text(GROUP) + row.text(VALUE)).containsExactlyInAnyOrder("A1", "A2", "B3");
        assertThat(rows).map(Row::ordinal).containsExactly(1, 2, 3);
    }

    @Test
    void convertsToTheUnitThatAKeyPromises() {
        Field mass = Field.number("mass_g", "Mass");
        Field time = Field.minutes("rt_min", "Retention time");
        Field boiling = Field.number("boiling_point_c", "Boiling point");
        Row row = read("Massa (mg),Tempo de retenção / s,BP [°F]\n250,90,212\n", "", mass, time, boiling)
                .rows()
                .get(0);
        assertThat(List.of(row.number(mass), row.number(time), row.number(boiling)))
                .containsExactly(0.25, 1.5, 100.0);
    }

    @Test
    void warnsOfTimesWithoutAUnit() {
        Field time = Field.minutes("rt_min", "Retention time");
        assertThat(read("RT\n90\n", "", time).warnings())
                .singleElement()
                .asString()
                .contains("--time-unit s");
        assertThat(read("RT\n90\n", "time-unit=s", time).numbers(time)).containsExactly(1.5);
    }

    @Test
    void leavesOutASummaryRowAndSaysSo() {
        DataTable table = read("group,value\nA,1\nA,3\nMean,2\nChecked by Ana\n", "", GROUP, VALUE);
        assertThat(table.numbers(VALUE)).containsExactly(1, 3);
        assertThat(table.warnings()).hasSize(2).first().asString().contains("line 4", "'Mean'");
    }

    @Test
    void pointsOutASummaryAmongTheRows() {
        DataTable table = read("group,value\nA,1\nA,3\nMean,2\nB,4\n", "", GROUP, VALUE);
        assertThat(table.warnings()).singleElement().asString().contains("line 4", "read as data");
        assertThat(read("group,value\nA,1\nMedia,3\nMedia,2\n", "", GROUP, VALUE)
                        .rows())
                .hasSize(3);
    }

    @Test
    void asksForAMissingColumnAndTakesTheAnswer() {
        String text = "concentration,foo,bar\n1,2,3\n";
        assertThatThrownBy(() -> read(text, "", CONCENTRATION, RESPONSE))
                .hasMessageContainingAll("no column holds 'response'", "--column response=foo");
        assertThat(read(text, "column=response=bar", CONCENTRATION, RESPONSE).numbers(RESPONSE))
                .containsExactly(3);
    }

    @Test
    void prefersAKeyToASynonymAndTellsSmallUFromCapitalU() {
        Field u = Field.number("u", "Standard uncertainty");
        Row row = read("result,U,value,u\n7,4,9,2\n", "", VALUE, u).rows().get(0);
        assertThat(List.of(row.number(VALUE), row.number(u))).containsExactly(9.0, 2.0);
    }

    @Test
    void aHeaderWithAUnitGoesToTheFieldThatNamesIt() {
        Field flask = Field.text("flask", "Flask").optional();
        Field volume = Field.number("flask_ml", "Volume of the flask");
        assertThat(read("Flask (mL)\n50\n", "", flask, volume).numbers(volume)).containsExactly(50);
    }

    @Test
    void aCapitalSymbolIsItsOwnFieldUnlessEveryHeaderIsInCapitals() {
        Field u = Field.number("u", "Standard uncertainty").optional();
        Field expanded =
                Field.number("expanded", "Expanded uncertainty").alsoCalled("U").optional();
        assertThat(read("value,U (mg)\n1,2\n", "", VALUE, u, expanded).numbers(expanded))
                .containsExactly(2);
        DataTable capitals = read("VALUE,U\n1,2\n", "", VALUE, u, expanded);
        assertThat(capitals.numbers(u)).containsExactly(2);
        assertThat(capitals.warnings()).singleElement().asString().contains("expanded=U");
    }

    @Test
    void saysWhichOfTwoSynonymsItTook() {
        DataTable table = read("conc,height,area\n1,2,3\n", "", CONCENTRATION, RESPONSE);
        assertThat(table.numbers(RESPONSE)).containsExactly(3);
        assertThat(table.warnings()).singleElement().asString().contains("response=height");
    }

    @Test
    void givesTheRemainingColumnsOnRequest() {
        DataTable table = read("pH,value,Flow\n3,1,4\n", "", VALUE, Field.others("Factors", Field.Type.NUMBER));
        assertThat(table.others()).map(Field::key).containsExactly("pH", "Flow");
        assertThat(table.numbers(table.others().get(1))).containsExactly(4);
    }

    @Test
    void aHeaderAloneIsAnEmptyTable() {
        assertThat(read("group,value\n", "", GROUP, VALUE).rows()).isEmpty();
    }

    @Test
    void anEditedGridReadsBackWithoutDoubt() {
        Grid grid = Grid.ofText("group\tdate\tvalue\n=A1; x\t03/04/2026\t1,234\n");
        Preview preview = TableReader.preview(List.of(grid), List.of(GROUP, DATE, VALUE), Settings.DEFAULTS);
        assertThat(preview.doubts()).map(doubt -> doubt.setting().key()).containsExactly("date-order", "decimal");
        assertThat(preview.mapping()).containsEntry("value", List.of(2));
        assertThat(preview.table()).isEmpty();

        String csv = grid.toCsv(Settings.parsePairs("decimal=comma date-order=day-first"));
        assertThat(csv).isEqualTo("group,date,value\n\"'=A1; x\",2026-04-03,1.234\n");
        assertThat(read(csv, "", GROUP, DATE, VALUE).rows().get(0).text(GROUP)).isEqualTo("=A1; x");
    }
}
