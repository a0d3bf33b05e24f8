package org.eluate.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eluate.contracts.Tape;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Driver;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.settings.Settings;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What pymodbus will not do: damaged and missing replies. The frames are ones that were recorded from it. */
class ModbusFaultsTest {
    private static final String REQUEST = "01040000000271cb";
    private static final String REPLY = "01040404d2138857db";

    private static final class Module extends Emulator {
        final Queue<String> script = new ConcurrentLinkedQueue<>();
        private final StringBuilder heard = new StringBuilder();

        Module(Path folder) throws IOException, DeviceException {
            super(folder);
        }

        @Override
        protected void onByte(int value) {
            if (heard.append(HexFormat.of().toHexDigits((byte) value))
                    .toString()
                    .endsWith(REQUEST)) {
                byte[] reply = HexFormat.of().parseHex(Objects.toString(script.poll(), REPLY));
                send(new String(reply, StandardCharsets.ISO_8859_1));
            }
        }
    }

    @Test
    void aDamagedOrMissingReplyIsAGapAndNeverTheLastValue(@TempDir Path folder) throws Exception {
        try (Module module = new Module(folder)) {
            module.script.add(REPLY);
            module.script.addAll(Collections.nCopies(3, REPLY.replace("d2", "d3")));
            module.script.add("");
            Settings settings = Settings.parsePairs("modbus-type=uint32 modbus-timeout=700");
            Driver driver =
                    Eluate.ENGINE.extensions().require(Driver.class, "modbus").get();
            try (Device device =
                    driver.open(new Request(module.port(), settings, 10, false, 0, new Request.Plan(1, 0, 1)))) {
                Tape tape =
                        new Tape().readUntil(device, read -> !read.measured().isEmpty());
                assertThat(tape.measured()).containsExactly(1234 * 65_536.0 + 5000);
                assertThat(tape.values()).hasSizeGreaterThan(7);
                assertThat(tape.reasons()).contains(Reason.GARBAGE, Reason.SILENCE);
            }
        }
    }
}
