package org.eluate.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.settings.Settings;
import org.eluate.format.Samples;
import org.eluate.runtime.internal.PluginFaults;
import org.eluate.tables.internal.Census;
import org.eluate.tables.parsing.Archive;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizeLimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"info,512 MB", "calibrate,512 MB", "tlc,256 MB", "run,16 MB"})
    void aFilePastItsLimitIsRefusedInOneLine(String command, String limit) throws IOException {
        Path file = Fixtures.write(folder, "huge.csv", "time_min,signal\n" + "1,2\n".repeat(20_000));
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(ReadLimits.MOST_BYTES + 1L);
        }
        Eluate.Output output = Eluate.command(command, file);
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err()).hasLineCount(1).contains("huge.csv", limit);
    }

    @Test
    void aTableMayHaveExactlyTheLimitOfRows() {
        String full = "value\n" + "1\n".repeat(ReadLimits.MOST_ROWS);
        assertThat(Grid.ofText(full).rows()).hasSize(ReadLimits.MOST_ROWS + 1);
        assertThatThrownBy(() -> Grid.ofText(full + "1\n").rows()).hasMessageContaining("limit of 250000 rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aLargeFileIsCountedWithoutItsEmptyLinesAndQuotedDelimiters(String encoding) throws IOException {
        String text = "name,value\r\n" + "\"a,\nb\",1.5\r\n\r\n,\r\nc,\r\n".repeat(10_000);
        Path file = Files.write(folder.resolve("t.csv"), text.getBytes(encoding));
        assertThat(Census.of(file, Settings.DEFAULTS, 50_000, 50_000)).isEqualTo(new Census(20_001, 30_002));
        assertThat(Census.of(file, Settings.DEFAULTS, 10, 50_000).lines()).isBetween(11L, 10_000L);
    }

    @Test
    void aWorkbooksXmlIsScannedInPiecesThatPartNoTag() throws IOException {
        String xml = "<c r=\"A1\"><v>1</v></c>".repeat(20_000);
        Path file = Samples.zipped(Map.of("sheet.xml", xml.getBytes(StandardCharsets.UTF_8)), folder.resolve("t.zip"));
        List<String> pieces = new ArrayList<>();
        try (Archive archive = new Archive(file)) {
            archive.scanXml("sheet.xml", pieces::add);
        }
        assertThat(pieces).hasSizeGreaterThan(5).allMatch(piece -> piece.startsWith("<"));
        assertThat(String.join("", pieces)).isEqualTo(xml);
    }

    @Test
    void tooManyTrialsAreRefusedBeforeAnyIsRun() {
        Path inputs = Fixtures.write(folder, "inputs.csv", "name,value,u\na,1,0.1\n");
        assertThat(Eluate.command("uncertainty", inputs, "--model", "y = a", "--trials", 20_000_001)
                        .err()
                        .replaceAll("[ ,]", ""))
                .contains("trials", "20000000");
    }

    @Test
    void aShortageOfMemoryGivesOneLineOfAdvice() {
        var analysis = Eluate.ENGINE.extensions().require(Analysis.class, "info");
        assertThatThrownBy(() -> PluginFaults.guard(analysis, () -> new long[Integer.MAX_VALUE]))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("this needs more than the \\d+ MB .* ELUATE_OPTS=-Xmx\\d+g");
    }
}
