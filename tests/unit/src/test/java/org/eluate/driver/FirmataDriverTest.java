package org.eluate.driver;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eluate.driver.FirmataEmulator.analogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.eluate.contracts.Tape;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Status.Reason;
import org.eluate.testing.Await;
import org.junit.jupiter.api.Test;

class FirmataDriverTest extends SerialContract<FirmataEmulator> {
    @Override
    String id() {
        return "firmata";
    }

    @Override
    FirmataEmulator emulator(Path folder) throws IOException, DeviceException {
        return new FirmataEmulator(folder);
    }

    @Override
    protected double input() {
        return 2.5;
    }

    @Override
    protected void closeStart() {
        emulator.pulseStart();
    }

    @Override
    protected OptionalInt valvesAtDevice() {
        return OptionalInt.of(emulator.valves());
    }

    @Test
    void damageClippingAndARestartAreEachToldApart() throws Exception {
        emulator.streams = false;
        try (Device device = open("firmata-reference=1.024", 30, false, 0)) {
            assertThat(device.readings().orElseThrow().rateHz()).isEqualTo(1000.0 / 33);
            Tape tape = new Tape();
            Await.until("reports are on", () -> emulator.reportsBegun() == 2);
            emulator.send("\u00E0\u0066\0" + "\u00E0\5" + analogue(1023) + "\1\2\3" + analogue(0) + analogue(5000));
            tape.readUntil(device, read -> read.values().size() == 5);
            assertThat(tape.reasons()).containsExactly(Reason.GARBAGE, Reason.CLIPPED, Reason.GARBAGE, Reason.GARBAGE);
            assertThat(tape.values()).containsExactly(102 * 1.024 / 1024, NaN, NaN, 0.0, NaN);
            assertThat(tape.warnings()).singleElement().asString().contains("0 V");
            emulator.send("\u00F9\2\5\u00F0\u0079\2\5\u00F7");
            assertThatThrownBy(() -> tape.readUntil(device, never -> false)).hasMessageContaining("restarted");
        }
    }

    @Test
    void pinsThatCannotServeAreRefused() {
        assertThatThrownBy(() -> open("firmata-channel=9", 10, false, 0)).hasMessageContaining("no input A9");
        assertThatThrownBy(() -> open("firmata-valve-pins=1", 0, false, 1)).hasMessageContaining("pin 1");
        assertThatThrownBy(() -> open("firmata-start-pin=5", 0, true, 2)).hasMessageContaining("a pin of its own");
        emulator.minorVersion = 4;
        assertThatThrownBy(() -> open("", 0, false, 2)).hasMessageContaining("Firmata 2.5");
    }
}
