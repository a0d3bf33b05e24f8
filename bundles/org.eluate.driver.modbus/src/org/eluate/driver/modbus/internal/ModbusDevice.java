package org.eluate.driver.modbus.internal;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status.Reason;
import org.eluate.serial.Polling;
import org.eluate.serial.Polling.Answer;
import org.eluate.serial.SerialLine;

/** One unit on the bus. */
final class ModbusDevice implements Device {
    private static final long IDLE_NANOS = 100_000_000;

    private final SerialLine line;
    private final Bus bus;
    private final int firstCoil;
    private final int valves;
    private Optional<Readings> readings = Optional.empty();
    private Optional<Polling> polling = Optional.empty();

    ModbusDevice(SerialLine line, Bus bus, int firstCoil, int valves) {
        this.line = line;
        this.bus = bus;
        this.firstCoil = firstCoil;
        this.valves = valves;
    }

    void poll(Register register, double rateHz) {
        readings = Optional.of(new Readings("Modbus register " + register.address(), register.unit(), rateHz));
        polling = Optional.of(new Polling(rateHz, () -> ask(register)));
    }

    private Answer ask(Register register) throws DeviceException {
        try {
            return register.read(bus);
        } catch (DeviceException e) {
            if (e.status().reason() == Reason.DISCONNECTED) {
                throw e;
            }
            return new Answer(Double.NaN, e.status());
        }
    }

    @Override
    public Optional<Readings> readings() {
        return readings;
    }

    @Override
    public void read(Sink sink) throws DeviceException {
        if (polling.isPresent()) {
            polling.get().poll(sink);
        } else {
            LockSupport.parkNanos(IDLE_NANOS);
        }
    }

    @Override
    public void setValves(int on) throws DeviceException {
        bus.writeCoils(firstCoil, valves, on);
    }

    @Override
    public void close() {
        line.close();
    }
}
