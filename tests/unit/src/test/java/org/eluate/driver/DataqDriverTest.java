package org.eluate.driver;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.eluate.contracts.Tape;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Status.Reason;
import org.junit.jupiter.api.Test;

class DataqDriverTest extends SerialContract<DataqEmulator> {
    @Override
    String id() {
        return "dataq";
    }

    @Override
    DataqEmulator emulator(Path folder) throws IOException, DeviceException {
        return new DataqEmulator(folder);
    }

    @Override
    protected double input() {
        return 5;
    }

    @Override
    protected void closeStart() {
        emulator.digitalPort = tick -> 0x7E;
    }

    @Test
    void aDi2008GetsItsRangeCodeAndStartsOnTheExactScan() throws Exception {
        emulator.model = "2008";
        emulator.digitalPort = tick -> tick < 13 ? 0x7F : 0x77;
        try (Device device = open("dataq-range=1 dataq-start-input=3", 100, true, 0)) {
            Tape tape = new Tape().readUntil(device, read -> !read.starts().isEmpty());
            assertThat(tape.starts()).containsExactly(13);
            assertThat(tape.values()).containsOnly(0.5);
            assertThat(device.readings().orElseThrow().rateHz()).isEqualTo(100);
        }
        assertThat(emulator.commands())
                .startsWith("stop", "info 1", "encode 0", "slist 0 3328", "slist 1 8", "filter * 1", "info 9")
                .containsSequence("dec 20", "srate 4", "ps 0", "start");
    }

    @Test
    void splitScansAreJoinedAndTheOverflowNoticeIsNeverData() throws Exception {
        emulator.streams = false;
        try (Device device = open("", 100, false, 0)) {
            Tape tape = new Tape();
            emulator.send("\0\u0040\0");
            device.read(tape);
            emulator.send("\u00C0\u00FF\u007F\0\u0080");
            tape.readUntil(device, read -> read.values().size() == 4);
            emulator.send("\0\u0020stop 01\r");
            assertThatThrownBy(() -> tape.readUntil(device, never -> false)).hasMessageStartingWith("Overflow");
            assertThat(tape.values()).containsExactly(5.0, -5.0, NaN, NaN, 2.5);
            assertThat(tape.reasons()).containsOnly(Reason.CLIPPED);
        }
    }

    @Test
    void theSameBytesAmongDataAreData() throws Exception {
        emulator.streams = false;
        try (Device device = open("", 100, false, 0)) {
            emulator.send("stop 01\1\0\u0040");
            assertThat(new Tape()
                            .readUntil(device, read -> read.values().size() == 5)
                            .values())
                    .endsWith(5.0);
        }
    }

    @Test
    void afterAStrayByteNoShiftedWordIsDelivered() throws Exception {
        emulator.word = tick -> 0x4001;
        try (Device device = open("", 1000, false, 0)) {
            Tape tape = new Tape().readUntil(device, read -> !read.values().isEmpty());
            emulator.send("\7");
            assertThatThrownBy(() -> tape.readUntil(device, never -> false)).hasMessageStartingWith("Garbage");
            assertThat(tape.values()).containsOnly(10.0 * 0x4001 / 32_768);
        }
    }

    @Test
    void whatAUnitCannotDoIsRefused() {
        assertThatThrownBy(() -> open("dataq-range=1", 100, false, 0)).hasMessageContaining("only the range of 10 V");
        emulator.model = "2008";
        assertThatThrownBy(() -> open("", 2001, false, 0)).hasMessageContaining("at most 2000");
    }

    @Test
    void aPortHasOneUserAtATime() throws Exception {
        try (Device device = open("", 100, false, 0)) {
            assertThatThrownBy(() -> open("", 100, false, 0)).hasMessageContaining("in use");
            assertThat(new Tape()
                            .readUntil(device, read -> !read.values().isEmpty())
                            .values())
                    .containsOnly(5.0);
        }
    }
}
