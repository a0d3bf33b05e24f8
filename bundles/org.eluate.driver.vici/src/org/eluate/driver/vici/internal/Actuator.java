package org.eluate.driver.vici.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status.Reason;
import org.eluate.serial.SerialLine;

/** Confirms every move. It reads the mode and never sets it, since a wrong mode can damage the actuator. */
final class Actuator implements Device {
    private static final Duration REPLY = Duration.ofSeconds(2);
    private static final long MOVE_NANOS = 3_000_000_000L;
    private static final long IDLE_NANOS = 100_000_000;

    private final SerialLine line;
    private final String prefix;

    Actuator(SerialLine line, String prefix) throws DeviceException {
        this.line = line;
        this.prefix = prefix;
        line.write(prefix + "LG0\r" + prefix + "IFM0\r");
        line.drain(REPLY);
        String mode = query("AM");
        if (!mode.equals("1") && !mode.equals("2")) {
            throw new DeviceException(
                    Reason.CONFIGURATION, "the actuator is in mode " + SerialLine.excerpt(mode) + ", not two-position");
        }
        setValves(0);
    }

    private String query(String command) throws DeviceException {
        line.write(prefix + command + "\r");
        for (int lines = 0; lines < 3; lines++) {
            String reply = line.readLine(REPLY)
                    .orElseThrow(() -> new DeviceException(Reason.SILENCE, "the actuator does not answer " + command));
            if (reply.contains(command)) {
                return reply.substring(reply.indexOf(command) + command.length())
                        .strip();
            }
        }
        throw new DeviceException(Reason.GARBAGE, "the actuator's answer to " + command + " makes no sense");
    }

    @Override
    public Optional<Readings> readings() {
        return Optional.empty();
    }

    @Override
    public void read(Sink sink) {
        LockSupport.parkNanos(IDLE_NANOS);
    }

    @Override
    public synchronized void setValves(int on) throws DeviceException {
        String wanted = on == 0 ? "A" : "B";
        long deadline = System.nanoTime() + MOVE_NANOS;
        line.write(prefix + "GO" + wanted + "\r");
        for (String position = query("CP"); !position.equals(wanted); position = query("CP")) {
            if (!position.matches("[AB]") || System.nanoTime() - deadline > 0) {
                throw new DeviceException(
                        Reason.DEVICE, "the valve is at " + SerialLine.excerpt(position) + " instead of " + wanted);
            }
        }
    }

    @Override
    public void close() {
        line.close();
    }
}
