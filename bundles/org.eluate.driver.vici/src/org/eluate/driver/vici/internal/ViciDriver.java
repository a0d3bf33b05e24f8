package org.eluate.driver.vici.internal;

import java.util.List;
import java.util.Set;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.settings.Setting;
import org.eluate.serial.Framing;
import org.eluate.serial.SerialDriver;
import org.eluate.serial.SerialLine;

/** A universal electric actuator with a two-position valve: off is position A, on is position B. */
public final class ViciDriver extends SerialDriver {
    private static final Setting<String> PREFIX = Setting.text("vici-id", "Actuator's ID", "")
            .help("Empty if it has none; else 0 to 9 or A to Z, after a slash on RS-485, as in /Z.");
    private static final Setting<Integer> BAUD = Framing.baudSetting("vici-baud", 9600);

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.VALVES);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(PREFIX, BAUD);
    }

    @Override
    protected Framing framing(Request request) {
        return Framing.plain(request.get(BAUD));
    }

    @Override
    protected Device connect(SerialLine line, Request request) throws DeviceException {
        if (!request.get(PREFIX).matches("(/?[0-9A-Z])?")) {
            throw new DeviceException(Reason.CONFIGURATION, "an actuator's ID is one digit or capital letter");
        } else if (request.valves() > 1) {
            throw new DeviceException(Reason.CONFIGURATION, "an actuator turns one valve: use the phases '1, off'");
        }
        return new Actuator(line, request.get(PREFIX));
    }
}
