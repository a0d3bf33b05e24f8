package org.eluate.format.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.Spectra;
import org.eluate.core.signal.TimeAxis;
import org.eluate.format.Samples;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormatTest {
    @TempDir
    Path folder;

    private Run read(String text, String settings) {
        return Eluate.ENGINE.read(Fixtures.write(folder, "run.csv", text), Settings.parsePairs(settings));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time_min,signal\n0,1.5\n0.05,1200.25\n0.1,-3\n",
                "0\t1.5\r0.05\t1200.25\r0.1\t-3",
                "Tempo (s);Sinal\r\n0;1,5\r\n3;1.200,25\r\n\r\n6;−3\r\n;\r\n",
                "Run of 3 May\nPoints,3\n\n\"Time\",\"Signal\"\nms,mV\n\"0\",\"1,5\"\n3000,\"1200,25\"\n6000,-3\n",
                "# time signal\n  0.00   1.5\n  0.05   1.20025E3\n  0.10   -3\n",
                "#\"+ TIC Scan run.d\"\n#Point,X(Minutes),Y(Counts)\n0,0,1.5\n1,0.05,1200.25\n2,0.1,-3\n",
                ",signal,TimeSeconds,note\n0,1.5,0,start\n1,1200.25,3,\n2,-3,6,end\n",
                "index,time [min],signal,\n1,0,1.5,\n2,.05,\"1,200.25\",\n3,.1,-3,\n"
            })
    void readsASignalHoweverItIsSaved(String text) {
        Run run = read(text, "");
        assertThat(run.channels()).hasSize(1);
        assertThat(((Signal) run.channel(1)).values()).containsExactly(1.5, 1200.25, -3);
        assertThat(run.channel(1).time().endMin()).isCloseTo(0.1, within(1e-12));
        assertThat(run.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,\n0.05,2\n0.1,3\n0.15,4\n",
                "Run 7\n0;\n0,05;2\n0,1;3\n0,15;4\n",
                "4\n0\t\n0.05\t2\n0.1\t3\n0.15\t4\n0.2\t\n"
            })
    void aMissingFirstValueIsAGapEvenWithoutAHeader(String text) {
        Run run = read(text, "");
        assertThat(((Signal) run.channel(1)).values()).startsWith(Double.NaN, 2, 3, 4);
        assertThat(run.warnings()).singleElement().asString().contains("the first at 0.0 min");
    }

    @Test
    void aMissingFirstTimeIsRefusedEvenWithoutAHeader() {
        assertThatThrownBy(() -> read(",1.5\n0.05,2\n0.1,3\n0.15,4\n", ""))
                .hasMessageContaining("line 1: a value has no time");
    }

    @Test
    void anEmptyLineAmongValuesWithoutTimesIsPointedOut() {
        assertThat(read("\n1\n2\n3\n", "rate=1").warnings())
                .singleElement()
                .asString()
                .contains("line 1 is empty");
        assertThat(read("counts\n1\n2\n\n3\n", "rate=1").warnings())
                .singleElement()
                .asString()
                .contains("line 4 is empty");
        assertThat(read("counts\n1\n2\n3\n\n", "rate=1").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time_min,signal/0,1/1,1O/2,3/ | line 3, column 2: '1O' is not a number
            time_min,signal/0,1/2,2/1,3/ | line 4: the times must rise
            time_min,signal/0,1/1,2/1,2/2,3/3,4/4,4/5,1/6,1/7,1/8,1/9,1/10,1/ | line 4: the times must rise
            time_min,signal/0,1/oops,x/2,3/ | line 3: 'oops x' stands among the numbers
            time_min,signal/0,1,5/1,2,5/ | line 2: it has 3 cells where the lines before have 2
            time_min,signal/0,1/1,2,5/2,3/3,4/4,5/ | line 3
            time,signal/0,1/600,2/1200,3/ | could be minutes or seconds; settle it with --time-unit
            time_min\tsignal/0\t1,234/1\t2,345/ | settle it with --decimal
            counts/1/2/3/ | --rate
            time_s,signal/0,1/about 1,2/2,3/3,4/4,5/5,6/ | line 3: 'about 1 2' stands among the numbers
            time_s,signal/,1/1,2/2,3/ | line 2: a value has no time
            time_s,signal/#REF!,1/1,2/2,3/ | line 2: '#REF! 1' stands among the numbers
            time,a,b/10:00:01,1,5/10:00:02,2,6/ | column 'time' does not hold plain numbers
            concentration,response/1,2/3,4/ | it is a table and not a signal
            time_min,signal/ | no columns of numbers
            """)
    void namesThePlaceAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), "")).hasMessageContainingAll("run.csv", message);
    }

    @Test
    void takesTheAnswersToItsDoubts() {
        assertThat(read("time,signal\n0,1\n600,2\n", "time-unit=s")
                        .channel(1)
                        .time()
                        .endMin())
                .isEqualTo(10);
        assertThat(read("counts\n1\n2\n3\n", "rate=2").channel(1).time().endMin())
                .isEqualTo(1 / 60.0);
        assertThat(read("a,b,c\n7,0,1\n5,0.01,2\n", "column=time=b column=signal=a")
                        .channel(1)
                        .max())
                .isEqualTo(7);
    }

    @Test
    void restoresTheEvenSpacingOfRoundedTimes() {
        String lines = IntStream.range(0, 20_000)
                .mapToObj(i -> Math.round(i / 12.0) / 1000.0 + ",1\n")
                .collect(Collectors.joining());
        Run run = read(lines, "");
        assertThat(run.channel(1).time().stepMin() * 60).isCloseTo(0.005, withinPercentage(0.001));
        assertThat(run.warnings()).singleElement().asString().contains("repeat");
    }

    @Test
    void warnsOfALastValueThatLooksCut() {
        String lines = IntStream.range(0, 20)
                .mapToObj(i -> i + ",1234\n")
                .collect(Collectors.joining("", "time_min,signal\n", ""));
        assertThat(read(lines + "20,12", "").warnings())
                .singleElement()
                .asString()
                .contains("cut short");
        assertThat(read(lines + "20,1235", "").warnings()).isEmpty();
    }

    @Test
    void keepsEmptyCellsAsGaps() {
        Run run = read("time_min,signal\n0,\n1,5\n2,NaN\n3,7\n", "");
        assertThat(((Signal) run.channel(1)).values()).containsExactly(Double.NaN, 5, Double.NaN, 7);
        assertThat(run.warnings()).singleElement().asString().contains("lacks 2 of its 4 values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv", "xlsx"})
    void aWrittenRunReadsBackTheSame(String ending) {
        TimeAxis uneven = TimeAxis.of(new double[] {0.1, 0.25, 0.3});
        Signal formula = Signal.of("=SUM(A1)", "", uneven, new double[] {Double.NaN, 1.234, 1e-300});
        double[] block = IntStream.range(0, 15).asDoubleStream().toArray();
        Spectra spectra = new Spectra("spectra", "mAU", uneven, new double[] {200, 201.5, 203, 204.5, 206}, block);
        Map<String, String> metadata = Map.of(Run.SAMPLE, "-Café; \"B\", 2");
        Path file = folder.resolve("run." + ending);
        Eluate.ENGINE.write(new Run(List.of(Samples.peak(), formula, spectra), metadata, List.of()), file);

        Run run = Samples.read(file);
        assertThat(run.metadata()).containsAllEntriesOf(metadata);
        assertThat(run.channels())
                .map(channel -> channel.name() + "|" + channel.unit())
                .containsExactly("UV (A)|µAU", "=SUM(A1)|", "spectra|mAU");
        assertThat(((Signal) run.channel(1)).values()).isEqualTo(Samples.peak().values());
        assertThat(run.channel(1).time().isUniform()).isTrue();
        assertThat(((Signal) run.channel(2)).values()).isEqualTo(formula.values());
        assertThat(run.channel(2).time().minutes(1)).isEqualTo(0.25);
        assertThat(((Spectra) run.channel(3)).at(201.5).values()).containsExactly(1, 6, 11);
    }
}
