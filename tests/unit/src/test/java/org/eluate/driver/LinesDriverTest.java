package org.eluate.driver;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.eluate.contracts.Tape;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.junit.jupiter.api.Test;

class LinesDriverTest extends SerialContract<LinesEmulator> {
    @Override
    String id() {
        return "lines";
    }

    @Override
    LinesEmulator emulator(Path folder) throws IOException, DeviceException {
        LinesEmulator board = new LinesEmulator(folder);
        board.print(20, tick -> "123.5");
        return board;
    }

    @Override
    protected double input() {
        return 123.5;
    }

    @Override
    protected void closeStart() {
        emulator.send("START\n");
    }

    @Override
    protected OptionalInt valvesAtDevice() {
        return OptionalInt.of(emulator.valves);
    }

    private List<Double> read(String settings, String text, int ticks) throws DeviceException {
        emulator.close();
        try (LinesEmulator quiet = new LinesEmulator(Path.of(port()).getParent())) {
            emulator = quiet;
            try (Device device = open(settings, 100, false, 0)) {
                quiet.send(text);
                return new Tape()
                        .readUntil(device, read -> read.values().size() >= ticks)
                        .values();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void greetingsAreSkippedAndBadLinesAreGaps() throws Exception {
        assertThat(read(
                        "lines-scale=2 lines-limit=1023",
                        "My board v2\n# note\n1\r\n2x\n3 4\nnan\n1023\novf\n-1e1\n",
                        7))
                .containsExactly(2.0, NaN, NaN, NaN, NaN, NaN, -20.0);
    }

    @Test
    void aCounterMeasuresLossesAndMayWrap() throws Exception {
        assertThat(read(
                        "lines-column=2 lines-counter-column=1 lines-counter-wrap=256",
                        "n;v\n251;1,5\n254;2\n255;3\nxx\n0;4\n1;5\n",
                        7))
                .containsExactly(1.5, NaN, NaN, 2.0, 3.0, NaN, 5.0);
    }

    @Test
    void aDecimalCommaIsNotTakenForTwoColumns() {
        assertThatThrownBy(() -> read("", "1,5\n", 1)).hasMessageContaining("decimal comma");
    }
}
