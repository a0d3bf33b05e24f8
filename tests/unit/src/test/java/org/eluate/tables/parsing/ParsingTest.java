package org.eluate.tables.parsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eluate.core.InputException;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsingTest {
    @Property(seed = "4", tries = 2000)
    void everyDecimalIsParsedAsTheJdkParsesIt(
            @ForAll long digits,
            @ForAll @IntRange(max = 60) int shift,
            @ForAll @IntRange(min = -3, max = 22) int scale) {
        BigDecimal number = BigDecimal.valueOf(digits >> shift, scale);
        for (String text : List.of(number.toPlainString(), number.toString())) {
            assertThat(DecimalMark.POINT.parse(text)).isEqualTo(Double.parseDouble(text));
            assertThat(DecimalMark.COMMA.parse(text.replace('.', ','))).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void longDecimalsAndTiesAreRoundedAsTheJdkRoundsThem() {
        Random random = new Random(5);
        for (int i = 0; i < 30_000; i++) {
            double value = random.nextDouble() * Math.pow(10, random.nextInt(36) - 8);
            BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            for (String text : List.of(
                    Double.toString(value),
                    tie.toString(),
                    tie.round(new MathContext(16 + i % 6)).toString())) {
                assertEquals(Double.parseDouble(text), DecimalMark.POINT.parse(text), text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "1e",
                "1e+",
                "e5",
                "1e1.",
                "1,23.4",
                "0,123.4",
                "1 2",
                "1.2.3",
                "1d",
                "0x1F",
                "NaN",
                "Infinity",
                "1e999",
                "١٢"
            })
    void otherTextIsNoNumber(String text) {
        assertThat(DecimalMark.POINT.parse(text)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            17 Mar 94  02:38 PM | 1994-03-17T14:38:00
            4/19/94 12:08:45 AM | 1994-04-19T00:08:45
            17-May-99, 13:07:10 | 1999-05-17T13:07:10
            3.2.2012. 13:16:57 | 2012-02-03T13:16:57
            3 de abril de 2026 | 2026-04-03T00:00:00
            Wednesday, January 07, 2015 1:43:53 PM | 2015-01-07T13:43:53
            2026-04-03-10-15-20 | 2026-04-03T10:15:20
            20260403 | 2026-04-03T00:00:00
            03/04/2026 10:00 | 03/04/2026 10:00
            31/02/2026 | 31/02/2026
            """)
    void aTimeStampIsPutInIsoFormOnlyIfItHasOneMeaning(String text, String expected) {
        assertThat(Dates.iso(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Area (mAU·s) | Area | mAU·s
            area_mau_s | area | mAU·s
            concentration_mg_l | concentration | mg/L
            Hg [µg/(kg dry)] | Hg | µg/(kg dry)
            Time / s | Time | s
            Teor em mg/kg | Teor | mg/kg
            run_1_c | run_1 | °C
            sample_mass_g | sample_mass | g
            Recovery % | Recovery | %
            percent_off | percent_off | ''
            """)
    void aHeaderIsPartedIntoNameAndUnit(String text, String name, String unit) {
        assertThat(Header.of(text)).isEqualTo(new Header(text, name, unit));
    }

    @Test
    void xmlReadsNoExternalEntity(@TempDir Path folder) {
        Path other = Fixtures.write(folder, "other.txt", "private");
        String xml = "<!DOCTYPE a [<!ENTITY x SYSTEM '" + other.toUri() + "'>]><a>&x;</a>";
        assertThatThrownBy(() -> XmlElement.parse(xml.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("private");
    }

    @Test
    void xmlIsHeldToADepth() {
        assertThatThrownBy(() -> XmlElement.parse("<a>".repeat(10_000).getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("200 levels");
    }

    @ParameterizedTest
    @CsvSource({"2000000000, limit of 512 MB", "10, size or checksum"})
    void anArchiveIsHeldToItsLimitAndToItsOwnWord(int declaredSize, String message, @TempDir Path folder)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("a"));
            zip.write(new byte[100_000]);
        }
        int directory = bytes.toString(StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer changed = ByteBuffer.wrap(bytes.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(directory + 24, declaredSize);
        Path file = Files.write(folder.resolve("a.zip"), changed.array());
        assertThatThrownBy(() -> {
                    try (Archive archive = new Archive(file)) {
                        archive.read("a");
                    }
                })
                .hasMessageContaining(message);
    }
}
