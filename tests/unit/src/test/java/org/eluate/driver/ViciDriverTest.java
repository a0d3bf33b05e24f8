package org.eluate.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.settings.Settings;
import org.junit.jupiter.api.Test;

class ViciDriverTest extends SerialContract<ViciDriverTest.Valve> {
    /** An actuator with the ID Z on RS-485. */
    static final class Valve extends Emulator {
        volatile String mode = "1";
        volatile String position = "B";

        Valve(Path folder) throws IOException, DeviceException {
            super(folder);
        }

        @Override
        protected void onCommand(String text) {
            switch (text) {
                case "/ZAM" -> send("AM" + mode + "\r");
                case "/ZCP" -> send("CP" + position + "\r");
                case "/ZGOA", "/ZGOB" -> position = text.substring(4);
                default -> {}
            }
        }
    }

    @Override
    String id() {
        return "vici";
    }

    @Override
    Valve emulator(Path folder) throws IOException, DeviceException {
        return new Valve(folder);
    }

    @Override
    protected Settings settings() {
        return Settings.parsePairs("vici-id=/Z");
    }

    @Override
    protected double input() {
        return Double.NaN;
    }

    @Override
    protected OptionalInt valvesAtDevice() {
        return OptionalInt.of(emulator.position.equals("A") ? 0 : 1);
    }

    @Test
    void aMultipositionActuatorIsRefusedWithoutBeingMovedOrSet() {
        emulator.mode = "3";
        assertThatThrownBy(() -> open("", 0, false, 1)).hasMessageContaining("not two-position");
        assertThat(emulator.commands()).containsExactly("/ZLG0", "/ZIFM0", "/ZAM");
    }
}
