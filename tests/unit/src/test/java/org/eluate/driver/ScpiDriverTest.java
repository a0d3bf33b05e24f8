package org.eluate.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eluate.contracts.Tape;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Status.Reason;
import org.eluate.testing.Await;
import org.junit.jupiter.api.Test;

class ScpiDriverTest extends SerialContract<ScpiDriverTest.Meter> {
    /** A 34401A, which refuses to measure until it is in remote mode. */
    static final class Meter extends Emulator {
        final Queue<String> script = new ConcurrentLinkedQueue<>();
        volatile String unknown = "none";
        private final Queue<String> errors = new ArrayDeque<>();
        private boolean remote;

        Meter(Path folder) throws IOException, DeviceException {
            super(folder);
        }

        @Override
        protected void onCommand(String text) {
            switch (text) {
                case "SYST:REM", "SYST:LOC" -> remote = text.endsWith("REM");
                case "*IDN?" -> send("HEWLETT-PACKARD,34401A,0,11-5-2\r\n");
                case "SYST:ERR?" -> send(Objects.toString(errors.poll(), "+0,\"No error\"") + "\r\n");
                case "READ?" -> send(remote ? Objects.toString(script.poll(), "+1.23456789E-01") + "\r\n" : "");
                default -> {
                    if (text.startsWith(unknown)) {
                        errors.add("-113,\"Undefined header\"");
                    }
                }
            }
        }
    }

    @Override
    String id() {
        return "scpi";
    }

    @Override
    Meter emulator(Path folder) throws IOException, DeviceException {
        return new Meter(folder);
    }

    @Override
    protected double input() {
        return 0.123456789;
    }

    @Test
    void overloadsAndDamagedReadingsNeverBecomeValues() throws Exception {
        emulator.script.addAll(List.of("+9.90000000E+37", "+1.23456789E-0", "5.00000000E-01", "+5.00000000E"));
        try (Device device = open("scpi-range=10", 10, false, 0)) {
            Tape tape = new Tape().readUntil(device, read -> !read.measured().isEmpty());
            assertThat(tape.measured()).containsOnly(input());
            assertThat(tape.reasons()).contains(Reason.CLIPPED, Reason.GARBAGE);
        }
        Await.until("the meter is local", () -> emulator.commands().contains("SYST:LOC"));
        assertThat(emulator.commands()).containsSubsequence("SYST:REM", "*RST", "VOLT:DC:RANG 10", "READ?");
    }

    @Test
    void aRefusedCommandAndAnImpossibleRateAreNamed() {
        assertThatThrownBy(() -> open("scpi-nplc=10", 10, false, 0)).hasMessageContaining("at most 5.4 readings");
        emulator.unknown = "INP:IMP";
        assertThatThrownBy(() -> open("", 1, false, 0)).hasMessageContainingAll("INP:IMP:AUTO ON", "-113");
    }
}
