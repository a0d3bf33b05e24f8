package org.eluate.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.eluate.contracts.DriverContract;
import org.eluate.contracts.Tape;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Driver;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.settings.Settings;
import org.eluate.testing.Await;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Talks to pymodbus, which shares no code with the driver. */
class ModbusDriverTest extends DriverContract {
    @TempDir
    Path folder;

    private Cable cable;
    private Process pymodbus;

    @BeforeEach
    void plugIn() throws IOException {
        cable = new Cable(folder, "modbus");
        String script = Fixtures.resource("acquisition/modbus_device.py").toString();
        pymodbus = new ProcessBuilder("/usr/bin/python3", script, cable.devicePort())
                .redirectOutput(folder.resolve("coils").toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        Await.until("pymodbus is ready", () -> !lines("coils").isEmpty() || !pymodbus.isAlive());
        assertThat(pymodbus.isAlive()).as("%s", lines("errors")).isTrue();
    }

    @AfterEach
    @Override
    protected void unplug() {
        pymodbus.destroyForcibly();
        cable.close();
    }

    private List<String> lines(String file) {
        try {
            return Files.readAllLines(folder.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Driver driver() {
        return Eluate.ENGINE.extensions().require(Driver.class, "modbus").get();
    }

    @Override
    protected String port() {
        return cable.hostPort();
    }

    @Override
    protected Settings settings() {
        return Settings.parsePairs("modbus-timeout=5000");
    }

    @Override
    protected double input() {
        return 1234;
    }

    @Override
    protected OptionalInt valvesAtDevice() {
        List<String> states = lines("coils");
        return OptionalInt.of(Integer.parseInt(states.get(states.size() - 1)));
    }

    private String read(String settings) throws DeviceException {
        try (Device device = open(settings, 10, false, 0)) {
            Tape tape = new Tape()
                    .readUntil(
                            device,
                            read -> !read.measured().isEmpty() || read.reasons().contains(Reason.CLIPPED));
            return tape.measured() + " " + device.readings().orElseThrow().unit();
        }
    }

    @Test
    void registersAreReadAsDescribedAndRefusalsAreNamed() throws Exception {
        assertThat(read("modbus-register=2 modbus-type=int16 modbus-scale=0.5 modbus-offset=10 modbus-unit=mV"))
                .isEqualTo("[9.0] mV");
        assertThat(read("modbus-register=3 modbus-type=float32")).isEqualTo("[1.5] counts");
        assertThat(read("modbus-register=5 modbus-type=uint32 modbus-low-word-first=true"))
                .isEqualTo("[65538.0] counts");
        assertThat(read("modbus-module=waveshare-a")).isEqualTo("[1234.0] µA");
        assertThat(read("modbus-module=waveshare-a modbus-register=1")).isEqualTo("[] mV");
        assertThat(read("modbus-module=waveshare-b modbus-register=1")).isEqualTo("[5000.0] mV");
        assertThatThrownBy(() -> read("modbus-register=100")).hasMessageContaining("exception 2: no such address");
        assertThatThrownBy(() -> open("", 100, false, 0)).hasMessageContaining("at most 43 readings");
        assertThatThrownBy(() -> read("modbus-address=2 modbus-timeout=50")).hasMessageStartingWith("Silence: unit 2");
    }
}
