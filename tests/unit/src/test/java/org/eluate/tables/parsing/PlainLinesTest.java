package org.eluate.tables.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eluate.core.settings.Settings;
import org.junit.jupiter.api.Test;

class PlainLinesTest {
    private static final List<String> ODD_CELLS = List.of(
            "",
            "-",
            ".",
            "1e",
            "1e+",
            "1e1234",
            "1E-400",
            "+1",
            "1 234",
            "1.2.3",
            "\"2\"",
            "1\u0131",
            "\uD83D\uDE00",
            "\u22121",
            "7\0",
            "5 ",
            "NaN",
            "1234567890123456789012",
            "9007199254740993",
            "-0",
            "5.",
            ".5",
            "3\r");

    private static String cell(Random random, int oddOneIn) {
        if (random.nextInt(oddOneIn) == 0) {
            return ODD_CELLS.get(random.nextInt(ODD_CELLS.size()));
        }
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 5);
        return String.format(
                Locale.ROOT, List.of("%.0f", "%.8f", "%12.3f", "%.16e", "%s").get(random.nextInt(5)), value);
    }

    /** The cells of each line, and the number of every line that has too few or too many. */
    private static List<Double> read(Cells cells, int width, DecimalMark mark, boolean quickly) {
        Doubles all = new Doubles();
        int[] columns = new int[width];
        Doubles[] into = new Doubles[width];
        for (int column = 0; column < width; column++) {
            columns[column] = column;
            into[column] = all;
        }
        while (cells.next()) {
            for (int column : columns) {
                all.add(cells.number(column, mark));
            }
            if (cells.size() != width) {
                all.add(cells.line());
            }
            if (quickly) {
                cells.readPlainLines(width, mark, columns, into);
            }
        }
        List<Double> numbers = new ArrayList<>();
        for (double number : all.toArray()) {
            numbers.add(number);
        }
        return numbers;
    }

    @Property(tries = 60, seed = "1")
    void theQuickWayReadsWhatTheFullOneDoes(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int width, @ForAll DecimalMark mark) {
        Random random = new Random(seed);
        char delimiter = width == 1 ? DelimitedCells.NONE : ",;\t ".charAt(random.nextInt(4));
        String ending = random.nextBoolean() ? "\n" : "\r\n";
        int oddOneIn = 20 << random.nextInt(8);
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < 900; line++) {
            int cells = random.nextInt(oddOneIn) == 0 ? width + random.nextInt(3) - 1 : width;
            for (int column = 0; column < cells; column++) {
                text.append(column == 0 ? "" : delimiter)
                        .append(cell(random, oddOneIn).replace('.', mark.character()));
            }
            text.append(ending);
        }
        text.setLength(text.length() - random.nextInt(4));
        assertThat(read(new DelimitedCells(text.toString(), delimiter), width, mark, true))
                .isEqualTo(read(new DelimitedCells(text.toString(), delimiter), width, mark, false));
    }

    @Test
    void plainLinesAreAllReadTheQuickWay() {
        Cells cells = new DelimitedCells("1.5, -2e1\r\n".repeat(5000) + "end", ',');
        Doubles second = new Doubles();
        cells.readPlainLines(2, DecimalMark.POINT, new int[] {1}, new Doubles[] {second});
        assertThat(second.toArray()).hasSize(5000).containsOnly(-20);
        assertThat(cells.next()).isTrue();
        assertThat(cells.line()).isEqualTo(5001);
    }

    @Property(tries = 100, seed = "1")
    void oneLetterBeyondAsciiIsDecodedWhereverItStands(
            @ForAll @IntRange(max = 9000) int before, @ForAll @IntRange(max = 20) int after) {
        String text = "1".repeat(before) + "µ" + "2".repeat(after);
        assertThat(DecodedText.of(text.getBytes(StandardCharsets.UTF_8), Settings.DEFAULTS)
                        .text())
                .isEqualTo(text);
    }
}
