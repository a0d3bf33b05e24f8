package org.eluate.driver.firmata.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Request;
import org.eluate.core.settings.Setting;
import org.eluate.serial.Framing;
import org.eluate.serial.SerialDriver;
import org.eluate.serial.SerialLine;

/** A board that runs StandardFirmata. */
public final class FirmataDriver extends SerialDriver {
    static final Setting<Integer> CHANNEL =
            Setting.integer("firmata-channel", "Analogue input A", 0).atLeast(0).atMost(15);
    static final Setting<Double> REFERENCE = Setting.number("firmata-reference", "Reference", 5)
            .unit("V")
            .above(0)
            .help("The converter's reference voltage. The board does not know it: measure it.");
    static final Setting<Integer> START_PIN = Setting.integer("firmata-start-pin", "START pin", 2)
            .atLeast(0)
            .atMost(127)
            .help("The pin that the START contact pulls to ground.");
    static final Setting<List<Double>> VALVE_PINS = Setting.numbers("firmata-valve-pins", "Valve pins", 4, 5, 6, 7)
            .atLeast(0)
            .atMost(127)
            .help("The pins of valves 1, 2 and so on. High is on.");
    private static final Setting<Integer> BAUD = Framing.baudSetting("firmata-baud", 57_600);

    @Override
    public Set<Ability> abilities() {
        return EnumSet.allOf(Ability.class);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CHANNEL, REFERENCE, START_PIN, VALVE_PINS, BAUD);
    }

    @Override
    protected Framing framing(Request request) {
        return Framing.plain(request.get(BAUD));
    }

    @Override
    protected Device connect(SerialLine line, Request request) throws DeviceException {
        return new FirmataDevice(line, request);
    }
}
