package org.eluate.driver.lines.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Status;
import org.eluate.core.settings.Setting;
import org.eluate.serial.Framing;
import org.eluate.serial.SerialDriver;
import org.eluate.serial.SerialLine;

/** A board that prints one line for each tick of its own clock. */
public final class LinesDriver extends SerialDriver {
    static final Setting<Integer> COLUMN = Setting.integer("lines-column", "Column of the signal", 0)
            .atLeast(0)
            .help("Counted from 1; 0 if a line holds just one number.");
    static final Setting<Integer> COUNTER = Setting.integer("lines-counter-column", "Column of the counter", 0)
            .atLeast(0)
            .help("A column that goes up by one with each reading, so that lost lines are counted exactly; 0 if none.");
    static final Setting<Integer> WRAP = Setting.integer("lines-counter-wrap", "Counter wraps at", 0)
            .atLeast(0)
            .help("The count that is printed as 0 again, such as 65536; 0 if there is none.");
    static final Setting<Double> SCALE =
            Setting.number("lines-scale", "Scale", 1).help("The signal is the number × scale.");
    static final Setting<String> UNIT = Setting.text("lines-unit", "Unit of the signal", "counts");
    static final Setting<OptionalDouble> LIMIT = Setting.optionalNumber("lines-limit", "Clipped from")
            .above(0)
            .help("The raw number at the end of the converter's range.");
    private static final Setting<Integer> BAUD = Framing.baudSetting("lines-baud", 115_200);

    @Override
    public Set<Ability> abilities() {
        return EnumSet.allOf(Ability.class);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(BAUD, COLUMN, COUNTER, WRAP, SCALE, UNIT, LIMIT);
    }

    @Override
    protected Framing framing(Request request) {
        return Framing.plain(request.get(BAUD));
    }

    @Override
    protected Device connect(SerialLine line, Request request) throws DeviceException {
        if (request.get(COUNTER) > 0
                && (request.get(COLUMN) == 0 || request.get(COLUMN).equals(request.get(COUNTER)))) {
            throw new DeviceException(Status.Reason.CONFIGURATION, "the signal and the counter each need a column");
        }
        LinesDevice device = new LinesDevice(line, request);
        if (request.valves() > 0) {
            device.setValves(0);
        }
        return device;
    }
}
