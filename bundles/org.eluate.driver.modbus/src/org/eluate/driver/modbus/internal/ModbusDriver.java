package org.eluate.driver.modbus.internal;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.settings.Setting;
import org.eluate.serial.Framing;
import org.eluate.serial.SerialDriver;
import org.eluate.serial.SerialLine;

/** An analogue input module, a relay module, or one that is both. */
public final class ModbusDriver extends SerialDriver {
    private enum Module {
        GENERIC,
        WAVESHARE_A,
        WAVESHARE_B
    }

    private static final Setting<Module> MODULE = Setting.choice("modbus-module", "Module", Module.GENERIC)
            .help("A Waveshare 8CH tells its own unit and range; a generic module is described by the settings below.");
    private static final Setting<Integer> UNIT_ADDRESS =
            Setting.integer("modbus-address", "Unit address", 1).atLeast(1).atMost(247);
    private static final Setting<Integer> BAUD = Framing.baudSetting("modbus-baud", 9600);
    private static final Setting<Framing.Parity> PARITY =
            Setting.choice("modbus-parity", "Parity", Framing.Parity.NONE);
    private static final Setting<Integer> STOP_BITS =
            Setting.integer("modbus-stop-bits", "Stop bits", 1).atLeast(1).atMost(2);
    private static final Setting<Integer> TIMEOUT = Setting.integer("modbus-timeout", "Wait for a reply", 500)
            .unit("ms")
            .atLeast(10)
            .atMost(5000);
    private static final Setting<Integer> REGISTER = Setting.integer("modbus-register", "Register", 0)
            .atLeast(0)
            .atMost(0xFFFF)
            .help("The address of the register, counted from 0.");
    private static final Setting<String> TABLE = Setting.choice("modbus-table", "Kind of register", "input", "holding");
    private static final Setting<Register.Type> TYPE = Setting.choice("modbus-type", "Number", Register.Type.UINT16);
    private static final Setting<Boolean> LOW_FIRST = Setting.flag("modbus-low-word-first", "Low word first", false);
    private static final Setting<Double> SCALE =
            Setting.number("modbus-scale", "Scale", 1).help("The signal is the number × scale + offset.");
    private static final Setting<Double> OFFSET = Setting.number("modbus-offset", "Offset", 0);
    private static final Setting<String> UNIT = Setting.text("modbus-unit", "Unit of the signal", "counts");
    private static final Setting<OptionalDouble> LIMIT = Setting.optionalNumber("modbus-limit", "Clipped from")
            .above(0)
            .help("The raw number at the end of the module's range.");
    private static final Setting<Integer> COIL = Setting.integer("modbus-coil", "Coil of valve 1", 0)
            .atLeast(0)
            .atMost(0xFFFF)
            .help("The address of valve 1's coil; the other valves follow it.");

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.SIGNAL, Ability.VALVES);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                MODULE,
                UNIT_ADDRESS,
                BAUD,
                PARITY,
                STOP_BITS,
                TIMEOUT,
                REGISTER,
                TABLE,
                TYPE,
                LOW_FIRST,
                SCALE,
                OFFSET,
                UNIT,
                LIMIT,
                COIL);
    }

    @Override
    protected Framing framing(Request request) {
        return new Framing(request.get(BAUD), 8, request.get(PARITY), request.get(STOP_BITS));
    }

    @Override
    protected Device connect(SerialLine line, Request request) throws DeviceException {
        Bus bus = new Bus(line, framing(request), request.get(UNIT_ADDRESS), Duration.ofMillis(request.get(TIMEOUT)));
        ModbusDevice device = new ModbusDevice(line, bus, request.get(COIL), request.valves());
        if (request.valves() > 0) {
            device.setValves(0);
        }
        if (request.wantsSignal()) {
            Register register = register(bus, request);
            checkRate(request, register);
            register.read(bus);
            device.poll(register, request.rateHz());
        }
        return device;
    }

    private static Register register(Bus bus, Request request) throws DeviceException {
        return switch (request.get(MODULE)) {
            case WAVESHARE_A -> Register.waveshare(bus, request.get(REGISTER), 5000);
            case WAVESHARE_B -> Register.waveshare(bus, request.get(REGISTER), 10_000);
            case GENERIC ->
                new Register(
                        request.get(TABLE).equals("input") ? Bus.READ_INPUT : Bus.READ_HOLDING,
                        request.get(REGISTER),
                        request.get(TYPE),
                        request.get(LOW_FIRST),
                        request.get(SCALE),
                        request.get(OFFSET),
                        request.get(UNIT),
                        request.get(LIMIT).orElse(Double.POSITIVE_INFINITY));
        };
    }

    private void checkRate(Request request, Register register) throws DeviceException {
        int requestReplyAndPauses = 8 + 5 + 2 * register.type().words() + 7;
        int fastest = (int) (1 / (requestReplyAndPauses * framing(request).secondsPerByte()));
        if (request.rateHz() > fastest) {
            throw new DeviceException(
                    Reason.CONFIGURATION,
                    request.get(BAUD) + " baud carries at most " + fastest + " readings a second");
        }
    }
}
